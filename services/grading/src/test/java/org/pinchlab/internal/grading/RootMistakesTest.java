package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;

class RootMistakesTest {
    private static final AnswerKey KEY = AnswerKey.of(Fixtures.scheme("four-streams"), 0, Fixtures.ENGINES);

    private static List<String> ids(List<Grade.NamedMistake> mistakes) {
        return mistakes.stream().map(Grade.NamedMistake::id).toList();
    }

    @Test
    void everyMistakeBelongsToOneConcept() {
        assertThat(Stream.of(Concept.values()).flatMap(concept -> concept.mistakes().stream()))
                .containsExactlyInAnyOrder(Mistake.values());
    }

    @Test
    void whatFollowsFromAMistakeIsNoRoot() {
        Grade grade = Fixtures.mark(KEY, Map.of("hotUtility", "3500", "coldUtility", "6000", "pinchShifted", "140"));

        assertThat(grade.parts().values().stream().flatMap(part -> ids(part.roots()).stream()))
                .containsExactly("no-temperature-shift");
    }

    @Test
    void aFaultThatABrokenDesignRuleExplainsIsNoRoot() {
        // Above the pinch H2, with 250 kW/K, meets C1, with 200 kW/K.
        Grade.PartGrade network =
                Fixtures.mark(KEY, Map.of("network", """
                        {"units": [{"name": "A", "hot": "H2", "cold": "C1", "duty": 8000}, {"name": "B", "hot": "H2", "cold": "C1", "duty": 17500},
                                   {"name": "C", "hot": "H1", "cold": "C1", "duty": 6500}, {"name": "D", "hot": "H1", "cold": "C2", "duty": 15000},
                                   {"name": "E", "hot": "H2", "cold": "C2", "duty": 4500},
                                   {"name": "Heater", "cold": "C2", "duty": 7500}, {"name": "Cooler", "hot": "H1", "duty": 10000}],
                         "paths": {"H1": ["D", "C", "Cooler"], "H2": ["E", "A", "B"], "C1": ["C", "B", "A"], "C2": ["D", "E", "Heater"]}}
                        """)).parts().get("network");

        assertThat(network.design().findings())
                .extracting(finding -> finding.unit() + " " + EnumNames.of(finding.code()))
                .contains("A approach-violated", "A cp-rule");
        assertThat(ids(network.mistakes())).contains("approach-violated", "cp-rule");
        assertThat(ids(network.roots())).contains("cp-rule").doesNotContain("approach-violated");
    }
}
