"""The site's wind, and steel frames, under today's standards."""

from pipeline.model.fields import choice, number

DECLARED = (
    number("kecepatan angin", "m/s", "Kecepatan angin dasar pada taraf ultimit (tiupan 3 detik, tinggi 10 m). Kosong: tanpa beban angin turunan.", (15, 100)),
    choice("eksposur angin", "Kategori eksposur. B: kota atau hutan. C: dataran terbuka. D: pantai atau dataran tanpa halangan.", "B|C|D", "C"),
    choice("ketertutupan", "Golongan bangunan. Disebut tertutup sebagian bila bukaan pada satu dinding jauh lebih luas daripada pada sisi lain.", "tertutup|tertutup sebagian", "tertutup"),
    number("faktor topografi", "", "Faktor topografi Kzt; lebih dari 1 di puncak bukit atau tebing.", (1, 3), 1.0),
    number("jarak sokongan", "m", "Jarak terbesar antara titik tempat kedua sayap batang baja ditahan ke samping. Kosong: seluruh panjang batang.", (0.2, 100)),
    number("batas lendutan baja", "", "Lendutan balok baja akibat beban mati dan hidup dibatasi bentang dibagi angka ini.", (100, 2000), 240.0),
    number("batas simpangan angin", "", "Simpangan kolom baja akibat 0,6 W dibatasi tingginya dibagi angka ini.", (50, 2000), 200.0),
)  # fmt: skip
