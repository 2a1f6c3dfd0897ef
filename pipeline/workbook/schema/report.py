"""What the report says and compares."""

from pipeline.model.fields import Field, choice, count, number
from pipeline.workbook.schema.common import (
    ELEMENTS,
    FACT,
    REDUCE,
    SheetSchema,
    name_field,
    sheet,
)

DECLARED = (
    sheet(
        "komparasi", "Perbandingan antarvarian. Tiap baris menjadi satu kolom tabel.", "",
        name_field("Nama komparasi; baris bernama sama menjadi satu tabel."),
        Field("judul", "Judul tabel; cukup pada baris pertama."),
        name_field("Judul kolom. Tanda / membuat judul bertingkat.", "kolom"), FACT, ELEMENTS, REDUCE,
        choice("simpulan", "ya: kolom ini masuk kesimpulan. penentu: juga menentukan varian paling ekonomis.", "tidak|ya|penentu", "tidak"),
        Field("dasar", "Varian (atau kolom, bila 'baris' diisi) yang menjadi penyebut rasio; cukup pada baris pertama."),
        Field("baris", "Judul baris tabel, dipisah koma. Tiap kolom lalu menyebut variannya sendiri dalam urutan yang sama."),
    ),
    sheet(
        "laporan", "Susunan laporan. Tanpa lembar ini, susunan mengikuti isi buku kerja.", "",
        count("level", "1 bab, 2 subbab, dan seterusnya. Kosong: lanjutan judul sebelumnya.", (1, 4)),
        Field("judul", "Judul bab atau subbab."),
        Field("blok", "Isi yang ditempatkan di sini, misalnya narasi, teori, contoh, tabel."),
        Field("pilihan", "Pokok bahasan blok, atau nama narasi atau komparasi."), ELEMENTS,
        choice("jenis", "Untuk level 1: bab bernomor, halaman awal, penutup tanpa nomor, atau lampiran.", "bab|awal|penutup|lampiran", "bab"),
    ),
    SheetSchema(
        "narasi", "Tulisan penyusun. Tiap baris satu alinea; awalan '- ' atau '1. ' membuat daftar.",
        (name_field("Nama narasi; baris bernama sama dirangkai."), Field("teks", "Isi alinea.", "prose", required=True)),
    ),
    sheet(
        "pembanding", "Nilai dari luar untuk disandingkan dengan hasil. Tidak pernah ikut dihitung.", "",
        name_field("Apa yang dibandingkan.", "uraian"), FACT, ELEMENTS, REDUCE,
        number("nilai", "", "Nilai pembanding, dalam satuan besarannya. Boleh kosong bila 'teks' diisi."),
        Field("teks", "Pembanding berupa tulisan: ukuran penampang, tulangan, atau nama profil."),
        Field("catatan", "Sebab perbedaannya.", "prose"),
    ),
)  # fmt: skip
