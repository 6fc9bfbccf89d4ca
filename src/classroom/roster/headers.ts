import { folded } from './entry.ts';

/** What a header says of its column. `anyId` may be a row number or an LMS's own number; `other` is nothing we use. */
export type Meaning =
  | 'name'
  | 'first'
  | 'middle'
  | 'last'
  | 'id'
  | 'anyId'
  | 'email'
  | 'login'
  | 'canvasId'
  | 'section'
  | 'role'
  | 'other';

const simplified = (text: string): string =>
  folded(text)
    .replace(/ı/g, 'i')
    .replace(/#/g, 'no')
    .replace(/[^\p{L}]/gu, '');

/** Whole headers, compared by their letters alone. In each list, an earlier one wins. */
const WHOLE: Partial<Record<Meaning, string>> = {
  name: `student, name, full name, student name, display name, sortable name, names, students, learner, participant,
    pupil, candidate, legal name, nafn, jina kamili, pangalan, छात्र का नाम,
    nom, nom complet, étudiant, élève, nombre, nombre completo, alumno, estudiante, nome, nome completo, aluno,
    nominativo, studente, naam, volledige naam, namn, navn, nimi, név, vollständiger Name, Teilnehmer, ad soyad,
    adı soyadı, ФИО, ПІБ, студент, ονοματεπώνυμο, الاسم, اسم الطالب, الاسم الكامل, שם, שם מלא, 姓名, 名字, 学生姓名,
    學生姓名, 氏名, 名前, 学生氏名, 성명, 이름, họ và tên, họ tên, nama, nama lengkap, nama mahasiswa, nama siswa, nume, नाम`,
  first: `first name, given name, given names, first, forename, forenames, fname, Vorname, Vornamen, prénom, prénoms,
    nombres, primeiro nome, nome próprio, voornaam, roepnaam, förnamn, fornavn, etunimi, imię, jméno, křestní jméno,
    meno, ime, keresztnév, utónév, prenume, ad, adı, имя, ім’я, име, όνομα, الاسم الأول, שם פרטי, 名, tên, ชื่อ,
    nama depan, vardas, eesnimi, نام`,
  middle: `middle name, middle, tussenvoegsel, tussenvoegsels, отчество, по батькові, tên đệm`,
  last: `last name, surname, family name, last, lname, Nachname, Familienname, nom de famille, apellido, apellidos,
    primer apellido, segundo apellido, apellido paterno, apellido materno, cognoms, sobrenome, apelido, cognome,
    achternaam, efternamn, etternavn, efternavn, sukunimi, nazwisko, příjmení, priezvisko, prezime, vezetéknév,
    nume de familie, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο, اسم العائلة, الاسم الأخير, שם משפחה, 姓, 姓氏,
    성, họ, họ đệm, họ lót, họ và tên đệm, นามสกุล, priimek, primer cognom, segon cognom, nama belakang, nama akhir, pavardė, perekonnanimi, نام خانوادگی`,
  id: `SIS user ID, ID number, student ID, student number, student no, ID no, student num, SIS ID, org defined ID, UIN, SID,
    EMPLID, unique user ID, university ID, campus ID, banner ID, roll no, roll number, reg no, registration number,
    ID or email, ID-Nummer, Matrikel, MatrNr, n° étudiant, numéro étudiant, numéro d’étudiant, numéro d’identification,
    número de ID, número de identificação, número de aluno, codice identificativo, studentnummer, tunnistenumero,
    opiskelijanumero, numer ID, nr albumu, numer albumu, nr indeksu, numer indeksu, UČO, osobní číslo,
    identifikační číslo, azonosítószám, Neptun kód, ID numarası, öğrenci no, öğrenci numarası, индивидуальный номер,
    ідентифікаційний номер, αριθμός μητρώου, αριθμός ID, الرقم الجامعي, رقم المعرف, מספר זיהוי, ת״ז, תעודת זהות,
    学号, 學號, 学籍番号, 学生番号, IDナンバー, 학번, MSSV, mã sinh viên, mã SV, รหัสนักศึกษา, รหัสนิสิต, vpisna številka, شماره دانشجویی, NIM, NPM, NIS, nomor ID`,
  anyId: 'ID, user ID, UID',
  login: `SIS login ID, login ID, username, login, NetID, login name, uniqname, Benutzername, Nutzername,
    Anmeldename, nom d’utilisateur, identifiant, nombre de usuario, usuario, nome de usuário, nome utente,
    gebruikersnaam, användarnamn, brukernavn, käyttäjätunnus, nazwa użytkownika, uživatelské jméno, felhasználónév,
    kullanıcı adı, логин, логін, имя пользователя, όνομα χρήστη, اسم المستخدم, שם משתמש, 用户名, 帳號, ユーザ名, ユーザー名,
    아이디, tên đăng nhập, ชื่อผู้ใช้, nama pengguna`,
  canvasId: 'Canvas ID, Canvas user ID',
  section: 'section, sections',
};

const meanings = new Map(
  Object.entries(WHOLE).flatMap(([meaning, list]) =>
    list
      .split(',')
      .map((header, rank) => [simplified(header), { meaning: meaning as Meaning, rank }] as const),
  ),
);

/** Parts of headers, without accents, tried in this order. */
const PARTS: [Meaning, RegExp][] = [
  [
    'other',
    /parent|guardian|advis[eo]r|instructor|teacher|tutor|lastaccess|integration|phone|mobil|telef|^tel$|handy|celular|телеф|τηλεφ|טלפון|هاتف|電話|电话|手机|手機|전화|연락처|puhelin|thoai|birth|^dob$|geburt|naissance|nacimiento|nascimento|nascita|рожден|生年|出生|생년|カナ|かな|フリ|ふり/,
  ],
  [
    'email',
    /mail|courriel|correo|eposta|sahkoposti|epost|почт|пошт|ταχυδρομ|بريد|דואל|邮箱|邮件|郵件|信箱|メール|이메일|surel/,
  ],
  ['role', /^(roles?|rolle|rol|ruolo|papel|роль|角色|ロール|역할)(status)?$/],
  [
    'name',
    /(last|sur|family)(name)?(and)?(first|given)|first(name)?(and)?(last|sur)|name(und)?(vor|nach)name|nom(et)?prenom|prenom(et)?nom|apellidos?y?nombre|nombres?y?apellido|nomee?cognome|cognomee?nome|imiei?nazwisko|nazwiskoi?imi|jmenoa?prijmeni|prijmenia?jmeno|фамилияи?имя|ชอ(นาม)?สกล/,
  ],
  ['id', /matri[ck]|student(id|nr|numb|numm|code)|зачет|студенческ/],
  [
    'other',
    /grade|score|total|points|course|group|gruppe|major|program|depart|institut|faculty|gender|^sex|status|level|date|time|city|country|address|postal|zip|class|crn|title|anrede/,
  ],
];

/** A lower rank is a better header for its meaning. */
export function meaningOf(header: string): { meaning: Meaning; rank: number } | undefined {
  if (header.includes('@')) return undefined;
  const [whole, bare] = [header, header.replace(/\(.*\)/, '')].map(simplified);
  // Folding takes Korean syllables apart.
  const part = PARTS.find(([, pattern]) => pattern.test(whole.normalize('NFC')))?.[0];
  return meanings.get(whole) ?? (part ? { meaning: part, rank: meanings.size } : meanings.get(bare));
}
