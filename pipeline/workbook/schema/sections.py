"""Materials, sections, and steel profiles that the catalogue lacks."""

from dataclasses import replace

from pipeline.model.fields import Field, choice, number
from pipeline.model.profiles import SHAPES
from pipeline.workbook.schema.common import POSITIVE, SIZE, UNIT_WEIGHT, name_field, reference, sheet

_MODULUS = (1e-12, 1e12)  # MPa: room for a "rigid" material, millions of times as stiff as steel

DECLARED = (
    sheet(
        "material", "Mutu bahan.", "nama",
        name_field("Nama material."),
        choice("jenis", "Material umum hanya dianalisis, tidak didesain.", "beton|tulangan|baja|umum", required=True),
        number("fc", "MPa", "Kuat tekan silinder beton.", (10, 100)),
        number("fy", "MPa", "Tegangan leleh baja.", (150, 700)),
        number("fu", "MPa", "Kuat tarik baja profil. Kosong: dari mutu BJ dengan fy yang sama atau terdekat di bawahnya.", (250, 1000)),
        choice("permukaan", "Tulangan ulir (D) atau polos (P). Kosong: polos bila fy di bawah 300 MPa.", "ulir|polos"),
        number("E", "MPa", "Modulus elastisitas. Kosong: 4700 √fc untuk beton, 200000 untuk baja.", _MODULUS),
        number("G", "MPa", "Modulus geser. Kosong: dari E dan nu.", _MODULUS),
        number("nu", "", "Angka Poisson. Kosong: 0,2 untuk beton, selain itu 0,3.", (0, 0.5)),
        replace(UNIT_WEIGHT, help="Kosong: 24 untuk beton, 78,5 untuk baja, 0 untuk umum."),
    ),
    sheet(
        "penampang", "Penampang balok, kolom, dan batang.", "nama",
        name_field("Nama penampang."),
        reference("material", "material", "Nama pada lembar material."),
        choice("bentuk", "Kosong: profil bila materialnya baja dan b tidak diisi, selain itu persegi.", "persegi|T|profil|umum"),
        Field("profil", "Nama pada katalog atau lembar profil, misalnya WF 400x200x8x13, W18X55, 2L70.70.7. Kosong: nama penampang bila itu nama profil, selain itu dipilih oleh Hitung."),
        Field("keluarga", f"Keluarga tempat profil dipilih, dipisah koma: {', '.join(SHAPES)}. Kosong: WF dan H."),
        number("h maks", "mm", "Batas tinggi profil yang dipilih.", (20, 5000)),
        number("celah", "mm", "Jarak antara kedua punggung siku ganda. Kosong: 8.", (0, 50)),
        number("b", "mm", "Lebar (badan). Pada kolom: ukuran searah Y.", (10, 20000)),
        number("h", "mm", "Tinggi. Pada kolom: ukuran searah X.", (10, 20000)),
        number("bf", "mm", "Lebar sayap penampang T.", SIZE),
        number("hf", "mm", "Tebal sayap penampang T.", (10, 5000)),
        number("A", "mm2", "Luas. Wajib untuk bentuk umum; pada bentuk lain menggantikan nilai hitungan.", POSITIVE),
        number("I33", "mm4", "Momen inersia untuk lentur pada bidang 1-2.", POSITIVE),
        number("I22", "mm4", "Momen inersia untuk lentur pada bidang 1-3.", POSITIVE),
        number("J", "mm4", "Konstanta torsi.", POSITIVE),
        number("As2", "mm2", "Luas geser arah 2. Kosong pada bentuk umum: tanpa deformasi geser.", POSITIVE),
        number("As3", "mm2", "Luas geser arah 3.", POSITIVE),
    ),
    sheet(
        "profil", "Profil baja di luar katalog. Sifat yang kosong dihitung dari ukurannya, tanpa jari-jari sudut.", "nama",
        name_field("Nama profil. Nama yang ada pada katalog menggantikan profil katalog itu."),
        choice("keluarga", "Siku ganda disebut dengan angka 2 di depan nama sikunya.", "|".join(each for each in SHAPES if each != "2L"), required=True),
        number("h", "mm", "Tinggi profil, lebar kaki siku sama kaki, atau diameter luar pipa.", (10, 5000), required=True),
        number("b", "mm", "Lebar sayap.", (10, 2000)),
        number("tw", "mm", "Tebal badan, kaki siku, atau dinding pipa.", (0.4, 200), required=True),
        number("tf", "mm", "Tebal sayap. Kosong: sama dengan tw.", (0.4, 200)),
        number("kait", "mm", "Tinggi kait (lip) profil CNP.", (1, 200)),
        number("A", "mm2", "Luas.", POSITIVE),
        number("Ix", "mm4", "Momen inersia terhadap sumbu kuat.", POSITIVE),
        number("Iy", "mm4", "Momen inersia terhadap sumbu lemah.", POSITIVE),
        number("Zx", "mm3", "Modulus plastis sumbu kuat; bukan Zx atau Wx tabel JIS, yang elastis.", POSITIVE),
        number("Zy", "mm3", "Modulus plastis sumbu lemah.", POSITIVE),
        number("J", "mm4", "Konstanta torsi.", POSITIVE),
        number("berat", "kN/m", "Berat per meter.", (0.001, 50)),
    ),
)  # fmt: skip
