"""The files that people have: documents to translate, bilingual files and glossaries.

Each format's library is imported only when a file of that format is read.
"""
