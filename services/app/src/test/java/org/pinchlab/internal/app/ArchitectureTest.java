package org.pinchlab.internal.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.network.check.Simulator;
import org.pinchlab.internal.network.design.PinchDesign;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.targeting.Targeting;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/testbed/"))
            .importPackages("org.pinchlab");
    private static final List<String> MODULES = List.of(
            "quantities",
            "bus",
            "cluster",
            "targeting",
            "rating",
            "network",
            "exergy",
            "files",
            "exercise",
            "grading",
            "classroom",
            "analytics",
            "lti",
            "gateway",
            "app");
    private static final String[] PUBLIC_API = {"org.pinchlab", "org.pinchlab.targeting", "org.pinchlab.rating"};

    private static String[] packages(List<String> modules) {
        return modules.stream()
                .flatMap(module -> Stream.of("org.pinchlab." + module + "..", "org.pinchlab.internal." + module + ".."))
                .toArray(String[]::new);
    }

    private static String[] packages(String... modules) {
        return packages(List.of(modules));
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        classes()
                .that()
                .resideOutsideOfPackage("org.pinchlab")
                .should()
                .resideInAnyPackage(packages(MODULES))
                .check(MAIN);
        for (int i = 0; i < MODULES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(MODULES.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(i + 1, MODULES.size())))
                    .check(MAIN);
        }
    }

    @Test
    void calculationsKnowNothingOfVertx() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(
                        "quantities", "targeting", "rating", "network", "exergy", "files", "exercise", "grading"))
                .and()
                .haveNameNotMatching(".*Verticle(\\$.*)?")
                .and()
                .resideOutsideOfPackage("..grading.service")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx..", "org.pinchlab.internal.bus")
                .check(MAIN);
    }

    @Test
    void servicesReachEachOtherOnlyOverTheBus() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("grading", "classroom", "analytics", "lti", "gateway"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Targeting.class,
                        Exchangers.class,
                        NetworkChecker.class,
                        Simulator.class,
                        PinchDesign.class,
                        LocalEngines.class)
                .check(MAIN);
        noClasses()
                .that()
                .resideInAnyPackage(packages("grading", "classroom", "analytics", "lti", "gateway"))
                .should()
                .callMethod(Calculation.class, "solve", Record.class)
                .orShould()
                .callMethod(Calculation.class, "work")
                .check(MAIN);
        noClasses()
                .that()
                .resideInAnyPackage(packages("classroom", "analytics", "lti", "gateway"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Marker.class, AnswerKey.class)
                .check(MAIN);
    }

    @Test
    void onlyTheModulesThatStoreHoldSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("classroom", "analytics", "lti"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..", "org.sqlite..")
                .check(MAIN);
    }

    @Test
    void theServerCallsOutOnlyThroughThePlatformClient() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("app"))
                .and()
                .doNotBelongToAnyOf(PlatformClient.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx.ext.web.client..", "java.net.http..")
                .check(MAIN);
    }

    @Test
    void everythingButTheEnginesIsInternal() {
        classes()
                .that()
                .resideOutsideOfPackage("org.pinchlab.internal..")
                .should()
                .resideInAnyPackage(PUBLIC_API)
                .check(MAIN);
    }

    @Test
    void noJavaNamesAnExercise() throws IOException {
        List<String> ids =
                IncludedExercises.all().stream().map(DemoCourse.Source::id).toList();
        try (Stream<Path> tree = Files.walk(Path.of(System.getProperty("pinchlab.root"), "services"))) {
            assertThat(tree.filter(file -> file.toString().matches(".*src.main.java.*\\.java")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain(ids));
        }
    }
}
