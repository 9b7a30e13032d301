package org.baryform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.form.Simplex;
import org.baryform.form.internal.TermAccess;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "exact",
            "simplex",
            "form",
            "blend",
            "geometry",
            "space",
            "numeric",
            "mesh",
            "verify",
            "io",
            "testing",
            "cli");
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.baryform");

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        assertEquals(
                Set.copyOf(ORDER),
                SOURCE.stream()
                        .map(type -> type.getPackageName().split("\\.")[2])
                        .collect(Collectors.toSet()));
        for (int i = 0; i < ORDER.size() - 1; i++) {
            String[] below = ORDER.stream()
                    .skip(i + 1)
                    .map(name -> "org.baryform." + name + "..")
                    .toArray(String[]::new);
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("org.baryform." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(SOURCE);
        }
    }

    @Test
    void eachPartOfIoUsesOnlyThoseBeforeIt() {
        List<String> parts = List.of("notation", "json", "table", "expression", "input", "plot", "msh");
        for (JavaClass type : SOURCE.that(JavaClass.Predicates.resideInAPackage("org.baryform.io.internal.."))) {
            int place = parts.indexOf(type.getPackageName().replace("org.baryform.io.internal.", ""));
            assertTrue(place >= 0 || type.getPackageName().endsWith(".internal"), type::getName);
            type.getDirectDependenciesFromSelf()
                    .forEach(use -> assertTrue(
                            parts.indexOf(use.getTargetClass()
                                            .getPackageName()
                                            .replace("org.baryform.io.internal.", ""))
                                    <= place,
                            use::getDescription));
        }
    }

    @Test
    void theCommandLineSeesNoInnerMathematics() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.baryform.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of("simplex", "form", "blend", "geometry", "space", "numeric", "mesh", "verify")
                                .map(name -> "org.baryform." + name + ".internal..")
                                .toArray(String[]::new))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ColumnAccess.class)
                .check(SOURCE);
    }

    @Test
    void eachHookIsSetOnlyByItsOwnerAndOnlyOnce() {
        Map.of(TermAccess.class, Simplex.class, ColumnAccess.class, RationalMatrix.class)
                .forEach((hook, owner) -> assertEquals(
                        Set.of(owner.getName()),
                        SOURCE.get(hook).getMethodCallsToSelf().stream()
                                .filter(call -> call.getName().equals("install"))
                                .map(call -> call.getOriginOwner().getName())
                                .collect(Collectors.toSet())));
        Simplex.of(0);
        assertThrows(IllegalStateException.class, () -> TermAccess.install(null));
    }

    @Test
    void optionalDependenciesStayInTheirPackages() {
        Map.of("picocli..", "org.baryform.cli", "net.jqwik..", "org.baryform.testing")
                .forEach((library, home) -> ArchRuleDefinition.noClasses()
                        .that()
                        .resideOutsideOfPackage(home)
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(SOURCE));
    }

    @Test
    void theFaultyConversionsOfCommonsMathAreNeverCalled() {
        ArchRuleDefinition.noClasses()
                .should()
                .callMethod(BigFraction.class, "doubleValue")
                .orShould()
                .callConstructor(BigFraction.class, double.class)
                .check(SOURCE);
    }

    @Test
    void badInputHasOneType() {
        for (JavaClass type : SOURCE) {
            type.getConstructorCallsFromSelf().stream()
                    .filter(call -> call.getTargetOwner().isEquivalentTo(IllegalArgumentException.class))
                    .forEach(call -> assertTrue(type.isEquivalentTo(BadInput.class), call::getDescription));
        }
        ArchRuleDefinition.noClasses()
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "reads the stack", call -> call.getName().equals("getStackTrace")))
                .check(SOURCE);
    }
}
