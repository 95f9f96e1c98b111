package org.pinchlab.internal.lti.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesAndRolesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <https://a.example/m?p=2>; rel="next"                                            | https://a.example/m?p=2
            <https://a.example/m?p=1>; rel="current",<https://a.example/m?p=2,3>; rel="next" | https://a.example/m?p=2,3
            <https://a.example/d>; rel="differences", <https://a.example/n>;REL=Next         | https://a.example/n
            <https://a.example/n>; title="<1>, <2>"; rel="last next"                         | https://a.example/n
            </other?p=2>; rel=next                                                           | https://a.example/other?p=2
            <?p=2>; rel="next"                                                               | https://a.example/c/m?p=2
            <https://a.example/m?rel=next>; rel="last"                                       |
            <https://a.example/m>; rel="nextish"                                             |
            """)
    void theNextPageIsFoundInALinkHeader(String header, String next) {
        assertThat(NamesAndRoles.next("https://a.example/c/m?p=1", List.of(header)))
                .isEqualTo(Optional.ofNullable(next));
    }
}
