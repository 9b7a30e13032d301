package example;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.baryform.blend.Blending;
import org.baryform.form.BoundaryForm;
import org.baryform.testing.FormArbitraries;

class CochainTest {
    @Provide
    Arbitrary<BoundaryForm> data() {
        return FormArbitraries.boundaryForms(3, 1, 3);
    }

    @Property(seed = "1", tries = 50)
    boolean extensionCommutesWithD(@ForAll("data") BoundaryForm u) {
        return Blending.extend(u).d().equals(Blending.extend(u.d()));
    }
}
