"""The tab in which layouts, trips and settings are chosen."""
