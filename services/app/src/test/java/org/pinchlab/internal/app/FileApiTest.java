package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.client.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.quantities.Json;

class FileApiTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String PASTED = "ΔTmin\t10\nStream\tTs\tTt\tQ\nH1\t250\t40\t31,500\n";
    private static final String EXPORT = """
            {"format": "%s", "name": "Kjøler \\"1\\"", "columns": ["Name", "Kind", "Supply (°C)", "Target (°C)", "Duty (kW)"],
             "rows": [["=1+1", "hot", 250, 40, 1.125]]}""";

    private static HttpResponse<Buffer> post(String path, Buffer body) {
        return SERVER.student
                .http()
                .post("/api/v1" + path)
                .putHeader("Authorization", SERVER.student.headers().get("Authorization"))
                .sendBuffer(body)
                .await();
    }

    @Test
    void pastedCellsBecomeARequestForTargeting() {
        Client.Reply read = SERVER.student.post("/stream-tables?numberFormat=decimal-point", PASTED);
        assertThat(read.ok()).isEqualTo(Json.read("""
                {"streams": [{"name": "H1", "kind": "hot", "supply": 250.0, "target": 40.0, "duty": 31500.0}], "dtMin": 10.0,
                 "heatUnit": "kW", "utilities": [], "notes": ["ΔTmin is 10 K, from row 1."]}""", JsonNode.class));
        assertThat(SERVER.student
                        .post("/targeting", read.text())
                        .ok()
                        .get("coldUtility")
                        .asDouble())
                .isEqualTo(31_500);
    }

    @Test
    void faultsAreProblemDocuments() {
        SERVER.student.post("/stream-tables", PASTED).assertProblem(422, "row 3, duty: “31,500” could mean");
        SERVER.student.post("/stream-tables?numberFormat=comma", PASTED).assertProblem(422, "numberFormat: “comma”");
        SERVER.student.post("/stream-tables", "").assertProblem(422, "the file is empty");
        SERVER.student.post("/stream-tables", "{\"streams\":").assertProblem(422, "is not valid JSON");
        SERVER.student
                .post("/stream-tables", "Ts,Tt,Q\n" + "90,40,1\n".repeat(20_001))
                .assertProblem(422, "the limit is 20000");
        SERVER.student.post("/exports/table", EXPORT.formatted("pdf")).assertProblem(422, "format: “pdf”");
        SERVER.student
                .post("/exports/table", EXPORT.formatted("csv").replace("250", "true"))
                .assertProblem(422, "rows[0][2]: must be a number, text or null");
        SERVER.stranger.post("/stream-tables", PASTED).assertProblem(401, "Sign in");
        SERVER.stranger.post("/exports/table", EXPORT.formatted("csv")).assertProblem(401, "Sign in");
    }

    @ParameterizedTest
    @CsvSource({
        "csv, text/csv; charset=utf-8",
        "xlsx, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
    })
    void anExportIsAFileThatReadsBack(String format, String contentType) {
        HttpResponse<Buffer> file = post("/exports/table", Buffer.buffer(EXPORT.formatted(format)));
        assertThat(file.getHeader("Content-Type")).isEqualTo(contentType);
        assertThat(file.getHeader("Content-Disposition"))
                .isEqualTo("attachment; filename=\"Kj_ler 1.%s\"; filename*=UTF-8''Kj%%C3%%B8ler%%201.%s"
                        .formatted(format, format));
        assertThat(post("/stream-tables", file.body()).bodyAsString())
                .contains("[{\"name\":\"=1+1\",\"kind\":\"hot\",\"supply\":250.0,\"target\":40.0,\"duty\":1.125}]");
    }
}
