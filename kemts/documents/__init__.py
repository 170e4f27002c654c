"""Translates a document and keeps its form.

kemts.formats reads a file into segments. Each is flattened to a line (flat), cut into stretches
and translated (stretches, segments). The grammar says where each word came from (origins), so the
markup can follow its words (projection, assembly).
"""
