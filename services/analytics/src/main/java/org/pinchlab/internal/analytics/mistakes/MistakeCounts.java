package org.pinchlab.internal.analytics.mistakes;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.Scope;

/** How often the students of an assignment made each named mistake, root or not, most students first. */
public record MistakeCounts(List<Count> mistakes) {
    public record Count(String id, int students, int submissions) {}

    /** Authors' mistakes of one name count as one here. They are asked for apart, since the index does not have them together. */
    public static MistakeCounts of(Handle handle, Scope scope) {
        return new MistakeCounts(scope.query(handle, """
                SELECT mistake AS id, COUNT(DISTINCT account_id) AS students, SUM(named) AS submissions
                FROM tallied_mistake WHERE %1$s AND mistake NOT LIKE 'authored:%%' GROUP BY mistake
                UNION ALL
                SELECT mistake_id, COUNT(DISTINCT account_id), SUM(named) FROM tallied_mistake WHERE %1$s AND concept = 'authored' GROUP BY mistake_id
                ORDER BY 2 DESC, 3 DESC, 1
                """).mapTo(Count.class).list());
    }
}
