package io.signfleet.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the arrows between the modules.
 *
 * <pre>
 * fleet-service -> drivers -> transport -> protocol        simulator -> protocol, content
 *                  drivers -> content
 * </pre>
 */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("io/signfleet/bench/"))
            .importPackages("io.signfleet");

    @Test
    void modulesFollowTheArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("protocol")
                .definedBy("io.signfleet.protocol..")
                .layer("content")
                .definedBy("io.signfleet.content..")
                .layer("transport")
                .definedBy("io.signfleet.transport..")
                .layer("drivers")
                .definedBy("io.signfleet.drivers..")
                .layer("simulator")
                .definedBy("io.signfleet.simulator..")
                .layer("service")
                .definedBy("io.signfleet.service..")
                .whereLayer("protocol")
                .mayNotAccessAnyLayer()
                .whereLayer("content")
                .mayNotAccessAnyLayer()
                .whereLayer("transport")
                .mayOnlyAccessLayers("protocol")
                .whereLayer("drivers")
                .mayOnlyAccessLayers("transport", "protocol", "content")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("protocol", "content")
                .whereLayer("service")
                .mayOnlyAccessLayers("drivers", "transport", "content", "simulator")
                .check(ALL);
    }

    @Test
    void protocolIsJdkOnlyAndDoesNoIo() {
        classes()
                .that()
                .resideInAPackage("io.signfleet.protocol..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.signfleet.protocol..",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.nio",
                        "java.nio.charset",
                        "org.jspecify..")
                .check(ALL);
    }

    /**
     * BX-Y is built on BX-K's frames. Two classes know a second family, as BX-Y's status request is a deletion on BX-6: one
     * keeps a search from sending it there, and one lets the simulated BX-6 fall for it.
     */
    @ParameterizedTest
    @CsvSource({"bxk, bxy", "bxy, bxy", "bx6, bx6", "fc4, fc4"})
    void aFamilyIsKnownOnlyInItsOwnPackages(String family, String heir) {
        noClasses()
                .that()
                .resideOutsideOfPackages(".." + family + "..", ".." + heir + "..")
                .and()
                .haveNameNotMatching(".*\\.(Bx6Ping|CarelessFraming)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(".." + family + "..")
                .check(ALL);
    }

    @Test
    void onlyTheCommandLineAndTheDemoUseTheSimulator() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.signfleet.simulator..", "..service.cli", "..service.demo")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.signfleet.simulator..")
                .check(ALL);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.signfleet.(**)").should().beFreeOfCycles().check(ALL);
    }
}
