"""The translation memory: aligned pairs in DProlog, with how often each was used.

with open_memory(name) as memory:
    for wording in memory.wordings("우리가 문제를 풀었다.", "ko", "en"):
        print(wording.text, wording.uses)
"""

from kemts.mirac.memory.store import Memory, Wording, open_memory

__all__ = ["Memory", "Wording", "open_memory"]
