"""The styles that tools/make_styles.py writes as QML."""
