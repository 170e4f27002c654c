:- encoding(utf8).
:- use_module('../../prolog/dprolog/commands').
:- use_module('../../prolog/dprolog/ext').
:- use_module('../../prolog/lexicon').
:- use_module('../../prolog/lexicon/lookup').

:- begin_tests(lexicon, [setup(set_prolog_flag(ext_fresh, false))]).

miss(Count) :-
    findall(Key, ( between(1, Count, Number), atom_concat(뷁, Number, Key) ), Keys),
    entries_of_keys(Keys, []).

stored(Key, Entries) :- findall(entry(Key, P, T, C, F), ext_uncached(entry(Key, P, T, C, F)), Entries).

test(a_batch_gives_each_keys_entries_in_order, Found == Expected) :-
    key_entries(문제, _),
    entries_of_keys([먹, 뷁, 문제, 책], Found),
    maplist(stored, [먹, 문제, 책], Lists), append(Lists, Expected).

test(after_many_misses_only_what_is_no_word_is_ruled_out, Lost == []) :-
    miss(2000),
    possible_keys([뷁뷁, 학교], [학교]),
    findall(Key, ( ext_uncached(entry(Key, _, _, _, _)), possible_keys([Key], []) ), Lost).

test(what_is_kept_is_bounded, true(Kept < 30 000)) :-
    miss(15 000), miss(30 000),
    aggregate_all(count, lexicon_lookup:listed(_, _), Kept).

test(a_change_to_the_dictionary_is_seen, [Entries == [Entry], cleanup(remove(Entry))]) :-
    Entry = entry(뷁뷁, noun, [blob], anything, []),
    miss(2000), key_entries(뷁뷁, []), remembered(entries, _, key_entries(뷁뷁, _)),
    add(Entry),
    remembered(entries, Entries, key_entries(뷁뷁, Entries)).

:- end_tests(lexicon).
