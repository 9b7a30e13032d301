package org.baryform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Remedy;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldAccess;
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
            "field",
            "numeric",
            "io",
            "element",
            "mesh",
            "verify",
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

    /** Each part of a package uses only those before it. The empty name is the package itself. */
    private static void checkOrder(String home, String... parts) {
        List<String> order = Arrays.stream(parts)
                .map(part -> part.isEmpty() ? home : home + "." + part)
                .toList();
        for (JavaClass type : SOURCE.that(JavaClass.Predicates.resideInAPackage(home + ".."))) {
            int place = order.indexOf(type.getPackageName());
            assertTrue(place >= 0, type::getName);
            type.getDirectDependenciesFromSelf()
                    .forEach(use -> assertTrue(
                            order.indexOf(use.getTargetClass().getPackageName()) <= place, use::getDescription));
        }
    }

    @Test
    void thePartsOfAPackageHaveAnOrderToo() {
        checkOrder("org.baryform.io.internal", "", "notation", "json", "export", "expression");
        checkOrder("org.baryform.verify.internal", "report", "symbolic", "proof", "check", "quadrature");
        checkOrder("org.baryform.cli", "process", "table", "input", "plot", "msh", "report", "option", "command", "");
    }

    @Test
    void theLibraryHoldsNothingThatOnlyTheProgramUses() {
        Set<JavaClass> reached = new HashSet<>();
        Deque<JavaClass> pending = new ArrayDeque<>();
        SOURCE.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli).*"))
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            JavaClass type = pending.remove();
            if (SOURCE.contain(type.getName()) && reached.add(type)) {
                type.getDirectDependenciesFromSelf().forEach(use -> pending.add(use.getTargetClass()));
            }
        }
        assertEquals(
                List.of(),
                SOURCE.stream()
                        .filter(type -> type.isTopLevelClass() && !reached.contains(type))
                        .map(JavaClass::getName)
                        .filter(name -> !name.startsWith("org.baryform.cli.") && !name.endsWith("package-info"))
                        .toList());
    }

    @Test
    void commandsAndOptionsSeeNoInnerMathematics() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("org.baryform.cli", "..cli.command", "..cli.option", "..cli.process")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(
                                "simplex",
                                "form",
                                "blend",
                                "geometry",
                                "space",
                                "field",
                                "numeric",
                                "element",
                                "mesh",
                                "verify")
                        .map(name -> "org.baryform." + name + ".internal..")
                        .toArray(String[]::new))
                .orShould()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.baryform.exact.internal..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(
                                BadInput.class,
                                Place.class,
                                Note.class,
                                Remedy.class,
                                Checks.class,
                                Numbers.class,
                                Context.class))))
                .check(SOURCE);
    }

    @Test
    void eachHookIsSetOnlyByItsOwnerAndOnlyOnce() {
        Map.of(
                        TermAccess.class,
                        Simplex.class,
                        ColumnAccess.class,
                        RationalMatrix.class,
                        FieldAccess.class,
                        Field.class)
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
        Map.of("picocli..", "org.baryform.cli..", "net.jqwik..", "org.baryform.testing")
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
                .callMethodWhere(DescribedPredicate.describe(
                        "reads the stack", call -> call.getName().equals("getStackTrace")))
                .check(SOURCE);
    }
}
