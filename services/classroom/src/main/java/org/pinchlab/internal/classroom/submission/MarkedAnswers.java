package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** Marks, with the JSON that is stored of them. That is written beforehand, so that the writer need not. */
record MarkedAnswers(GradingVerticle.Marked marked, String answers, String feedback) {
    static Future<MarkedAnswers> ask(Bus bus, Task task, Answers answers) {
        return bus.request(
                        GradingVerticle.MARK, new GradingVerticle.MarkRequest(task.variant(), answers, task.answered()))
                .recover(task::explain)
                .map(task.editorHelp()::told)
                .map(marked -> new MarkedAnswers(marked, Json.write(answers), Json.write(marked.grade())));
    }
}
