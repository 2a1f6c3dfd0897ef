"""The cladding of a plane frame, and the joints of a steel frame under today's standards."""

from pipeline.model.fields import choice, number
from pipeline.workbook.schema.common import name_field, reference, sheet

_PICKED = "Kosong: dipilih oleh Hitung."

DECLARED = (
    sheet(
        "selubung", "Atap dan dinding yang dipikul satu portal bidang xz di antara portal-portal sejenis. Bebannya diturunkan dari bentuk portal.", "nama",
        name_field("Nama bangunan."),
        number("panjang", "m", "Panjang bangunan, tegak lurus portal.", (2, 1000), required=True),
        number("jarak portal", "m", "Lebar atap dan dinding yang dipikul portal.", (0.5, 20), required=True),
        number("berat atap", "kN/m2", "Penutup, gording, ikatan, dan instalasi, per luas bidang miring.", (0, 10), required=True),
        number("berat dinding", "kN/m2", "Dinding yang bergantung pada kolom tepi.", (0, 10), 0.0),
    ),
    sheet(
        "sambungan portal", "Sambungan portal baja I menurut peraturan terkini: pelat dasar pada tumpuan, pelat ujung berbaut di titik lain.", "nama",
        name_field("Nama sambungan."), name_field("Titik-titik yang memakai sambungan ini, dipisah koma.", "titik"),
        reference("material", "material", "Baja pelat dan pengaku."),
        number("tebal", "mm", f"Tebal pelat. {_PICKED}", (6, 100)),
        number("diameter", "mm", f"Baut atau angkur: 16, 20, 22, 24, 27, 30, atau 36. {_PICKED}", (16, 36)),
        choice("mutu baut", "Untuk pelat ujung; baut dikencangkan dengan pratarik.", "A325|A490", "A325"),
        choice("elektroda", "Logam las.", "E60|E70", "E70"),
        number("las", "mm", f"Kaki las sudut; pada pelat ujung, las sayap. {_PICKED}", (3, 25)),
        reference("angkur", "material", "Baja angkur pelat dasar. Kosong: sama dengan pelat.", required=False),
        reference("beton", "material", "Beton pedestal; wajib untuk pelat dasar.", required=False),
        reference("tulangan", "material", "Tulangan ulir pedestal; wajib untuk pelat dasar.", required=False),
        number("panjang pelat", "mm", f"Pelat dasar, searah badan kolom. {_PICKED}", (100, 3000)),
        number("lebar pelat", "mm", f"Pelat dasar. {_PICKED}", (100, 3000)),
        number("tepi pedestal", "mm", "Dari tepi pelat dasar ke tepi pedestal.", (25, 2000), 100.0),
        number("panjang tanam", "mm", f"Angkur. {_PICKED}", (100, 3000)),
    ),
)  # fmt: skip
