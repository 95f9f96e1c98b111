package org.pinchlab.internal.files.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What Canvas, Moodle and people call each of a course's roles. */
final class RoleWords {
    private static final List<String> ROLES = List.of("student", "assistant", "instructor");
    private static final List<List<String>> WORDS = List.of(Field.keys("""
            Student, StudentEnrollment, Learner, Teilnehmer/in, Student/in, Studierende, Leerling, Étudiant, Étudiante,
            Estudiante, Estudiant, Studente, Estudante, Aluno, Studerende, Opiskelija, Öğrenci, Студент, 学生, 학생"""), Field.keys("""
            Assistant, TA, TaEnrollment, Teaching assistant, Tutor, Tutor/in, Grader, Non-editing teacher,
            Trainer/in ohne Bearbeitungsrecht, Leraar zonder bewerken, Enseignant non éditeur,
            Profesor sin permiso de edición, Professor no editor, Docente non editor, Professor não editor,
            Icke-redigerande lärare, Medunderviser, Nauczyciel bez praw edycji, Ассистент (без права редактирования),
            編集権限のない教師, 无编辑权教师"""), Field.keys("""
            Instructor, Teacher, TeacherEnrollment, editingteacher, Lecturer, Professor, Trainer/in, Leraar, Enseignant,
            Profesor, Docente, Lärare, Lærer, Opettaja, Prowadzący, Učitel, Öğretmen, Учитель, 教師, 教师, 선생님"""));

    private RoleWords() {}

    /** Empty if a word is unknown, or if a list of them names two roles. */
    static Optional<String> of(Field field, String text) {
        List<Optional<String>> roles = Arrays.stream(text.split("[,;\n]", 10))
                .map(word -> one(field, Field.key(word)))
                .distinct()
                .toList();
        return roles.size() == 1 ? roles.get(0) : Optional.empty();
    }

    private static Optional<String> one(Field field, String key) {
        // Moodle's short name for the teacher who may not edit is “teacher”.
        int index = switch (field) {
            case MOODLE_TYPE -> List.of("1", "3", "2").indexOf(key);
            case MOODLE_ROLE ->
                key.equals("teacher") ? 1 : Math.max(List.of("5", "4", "3").indexOf(key), indexOf(key));
            default -> indexOf(key);
        };
        return index < 0 ? Optional.empty() : Optional.of(ROLES.get(index));
    }

    private static int indexOf(String key) {
        return WORDS.stream()
                .filter(words -> words.contains(key))
                .findFirst()
                .map(WORDS::indexOf)
                .orElse(-1);
    }
}
