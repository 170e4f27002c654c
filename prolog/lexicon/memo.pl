:- encoding(utf8).
:- module(lexicon_memo,
          [ remembered/3,               % +Key, -Value, :Goal
            table_row/1                 % ?Row
          ]).
/** <module> The grammar's small tables, and what is derived from them

Both are kept until the dictionary changes. Neither is for the vocabulary: see lookup.pl.
*/
:- use_module('../dprolog/ext').

:- thread_local derived/1.
:- dynamic fetched_table/2.
:- volatile derived/1, fetched_table/2.

most_values(20_000).

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(derived(_)), retractall(fetched_table(_, _)).

%!  remembered(+Key, -Value, :Goal) is det.
%   Value is what Goal derives from the dictionary's small tables, worked out once for each Key.
:- meta_predicate remembered(+, -, 0).

remembered(Key, Value, Goal) :-
    (   derived(Trie), trie_lookup(Trie, Key, Known)
    ->  Value = Known
    ;   once(Goal), trie_with_room(Trie), trie_update(Trie, Key, Value)
    ).

trie_with_room(Trie) :-
    (   derived(Trie), trie_property(Trie, value_count(Count)), most_values(Most), Count < Most
    ->  true
    ;   retractall(derived(_)), trie_new(Trie), assertz(derived(Trie))
    ).

%!  table_row(?Row) is nondet.
%   As ext/1, for a table of a few hundred rows that is asked about every word, such as the irregular
%   plurals. One request fetches the table.
:- meta_predicate table_row(?).         % Row is no goal of the caller's

table_row(Row) :-
    functor(Row, Name, Arity),
    (   fetched_table(Name, Arity) -> lexicon_rows:Row ; first_row(Row) ).

first_row(Row) :-
    (   current_prolog_flag(ext_fresh, true) -> ext(Row)
    ;   functor(Row, Name, Arity), fetch_table(Name, Arity), lexicon_rows:Row
    ).

fetch_table(Name, Arity) :-
    functor(Any, Name, Arity),
    findall(Any, ext_uncached(Any), Rows),
    dynamic(lexicon_rows:Name/Arity), retractall(lexicon_rows:Any),
    forall(member(Row, Rows), assertz(lexicon_rows:Row)),
    assertz(fetched_table(Name, Arity)).
