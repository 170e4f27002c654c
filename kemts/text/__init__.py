"""Text as people save it: encodings, paragraphs and sentences."""
