package org.pinchlab.internal.files.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pinchlab.internal.files.Spelling;

/** What a roster's column can hold, with its headings. Of two columns, the earlier heading here is taken. */
enum Field {
    EMAIL("""
            Email, Email address, Student email, University email, Mail, E-Mail-Adresse, E-mailadres, Courriel,
            Adresse de courriel, Adresse e-mail, Adresse mail, Dirección de correo, Correo electrónico, Correo,
            Adreça electrònica, Correu electrònic, Indirizzo email, Endereço de email, Endereço de correio electrónico,
            E-postadress, E-postadresse, E-post, Sähköpostiosoite, Sähköposti, E-mailová adresa, Adres e-mail,
            E-posta adresi, E-posta, Адрес электронной почты, メールアドレス, 电子邮件地址, 邮箱, 이메일 주소"""),
    LOGIN("""
            SIS Login ID, Login ID, Login, Username, NetID, Anmeldename, Benutzername, Gebruikersnaam,
            Nom d’utilisateur, Nombre de usuario, Nom d’usuari, Nome utente, Nome de usuário, Nome de utilizador,
            Användarnamn, Brugernavn, Brukernavn, Käyttäjätunnus, Nazwa użytkownika, Uživatelské jméno, Kullanıcı adı,
            Логин, ユーザ名, 用户名, 사용자 아이디"""),
    /** Beside a column for one half of the name, “Name” and “Nom” are the other half. */
    NAME("""
            Full name, User full name, Student name, Name, Student, Sortable name, Participant, Vollständiger Name,
            Volledige naam, Naam, Nom complet, Nom, Nombre completo, Nombre, Nome completo, Nome, Fullständigt namn,
            Namn, Fulde navn, Fullt navn, Navn, Koko nimi, Nimi, Imię i nazwisko, Tam adı, Полное имя, ФИО, フルネーム,
            氏名, 全名, 姓名, 전체 이름"""),
    FIRST_NAME("""
            First name, Given name, Given names, Forename, First, Vorname, Voornaam, Prénom, Förnamn, Fornavn, Etunimi,
            Imię, Křestní jméno, Jméno, Adı, Ad, Имя, 名, 이름"""),
    LAST_NAME("""
            Last name, Surname, Family name, Last, Nachname, Familienname, Achternaam, Nom de famille, Apellidos,
            Apellido, Cognoms, Cognome, Sobrenome, Apelido, Efternamn, Efternavn, Etternavn, Sukunimi, Nazwisko,
            Příjmení, Soyadı, Soyad, Фамилия, 姓, 성"""),
    NUMBER("""
            SIS User ID, Student SIS ID, SIS ID, Student number, Student no, Matriculation number, Registration number,
            Matrikelnummer, Matrikelnr, Studentnummer, Numéro étudiant, Matricola, Matrícula, ID number, ID-Nummer,
            Nummer (ID), Numéro d’identification, Número de ID, Número ID, Codice identificativo,
            Número de identificação, Número de identificação (ID), Tunnistenumero, Numer ID, ID numarası,
            Индивидуальный номер, IDナンバ, IDナンバー, 学籍番号, 学号, ID 번호, Student ID, User ID, ID"""),
    CANVAS_ID("Canvas ID, Canvas user ID"),
    SECTION("""
            Section, Sections, Section name, Groups, Group, Group1, Gruppen, Gruppe, Groepen, Groep, Groupes, Groupe,
            Grupos, Grupo, Grups, Gruppi, Gruppo, Grupper, Grupp, Ryhmät, Grupy, Skupiny, Gruplar, Группы, Группа,
            グループ, 小组, 모둠"""),
    ROLE("""
            Role, Roles, Rolle, Rollen, Roller, Roll, Rol, Rols, Ruolo, Ruoli, Papel, Funções, Rooli, Roolit, Rola,
            Роль, Роли, ロール, 角色, 역할"""),
    /** In Moodle's files for uploading users, as are the next two. */
    MOODLE_ROLE("role1"),
    MOODLE_TYPE("type1"),
    REMOVED("deleted, suspended"),
    STATUS("Status, Enrollment status, Enrolment status, Enrollment state");

    private static final int LONGEST_HEADING = 60;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> spellings;

    Field(String headings) {
        spellings = List.of(headings.toLowerCase(Locale.ROOT).split(",\\s+"));
        keys = keys(headings);
    }

    static Optional<Field> of(String heading) {
        String key = key(heading);
        return Arrays.stream(values()).filter(field -> field.keys.contains(key)).findFirst();
    }

    /** With its accents, which a wrong code page changes. */
    static boolean isSpelledRight(String heading) {
        String lower = heading.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).anyMatch(field -> field.spellings.contains(lower));
    }

    int rank(String heading) {
        return keys.indexOf(key(heading));
    }

    static String key(String text) {
        return text.length() > LONGEST_HEADING || text.contains("@") ? "" : Spelling.key(text);
    }

    static List<String> keys(String words) {
        return Arrays.stream(words.split(",")).map(Spelling::key).toList();
    }
}
