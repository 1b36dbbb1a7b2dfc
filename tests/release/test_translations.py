import pytest

from tools.translations import LANGUAGES, faults, read_catalogue, source_texts


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(language):
    texts, translations = source_texts(), read_catalogue(language)
    assert faults(texts, translations) == []
    assert set(translations) - set(texts) == set(), "run `make translations`"


def test_a_missing_text_and_a_changed_placeholder_or_flag_are_noticed():
    texts = ["Run", "Row {row}", "Give --depot", "Trips: {count}"]
    translations = {
        "Row {row}": "Zeile {zeile}",
        "Give --depot": "--dépôt",
        "Trips: {count}": "Fahrten: {count}",
    }
    assert faults(texts, translations) == [
        "missing: Run",
        "placeholders differ: Row {row}",
        "placeholders differ: Give --depot",
    ]
