:- encoding(utf8).
:- module(german_lexicon,
          [ german_senses/3,            % +Headword, ?PartOfSpeech, -Senses
            guessed_senses/5,           % +Lemma, +PartOfSpeech, +How, +Borrowed, -Senses
            irregular_lemma/2,          % +Form, -Headword
            lemmatised/2,               % +Form, -Lemma
            listed/2,                   % ?Word, +Group
            words/2, capitalised/2, is_capitalised/1
          ]).
/** <module> The German grammar's only way to words

A sense is sense(Lemma, PartOfSpeech, English, Class, Features), from de_en/5.
*/
:- reexport('../lexicon/memo', [table_row/1]).
:- use_module('../dprolog/ext').

%!  german_senses(+Headword, ?PartOfSpeech, -Senses) is nondet.
%   Senses is not empty. A separable verb is asked for with its bar, and its lemma has none.
german_senses(Headword, Part, Senses) :-
    findall(Own-sense(_, Own, English, Class, Features), ext(de_en(Headword, Own, English, Class, Features)),
            Entries),
    Entries \== [], atomic_list_concat(Pieces, '|', Headword), atomic_list_concat(Pieces, Joined),
    pairs_keys(Entries, Parts), list_to_set(Parts, Distinct), member(Part, Distinct),
    findall(Sense, ( member(Part-Sense, Entries), Sense = sense(Joined, _, _, _, _) ), Senses).

%!  guessed_senses(+Lemma, +PartOfSpeech, +How, +Borrowed, -Senses) is det.
%   A word with no entry has the English of the senses that it is derived from, or none.
guessed_senses(Lemma, Part, How, [], [sense(Lemma, Part, [], anything, [guessed(How)])]) :- !.
guessed_senses(Lemma, Part, How, Borrowed, Senses) :-
    findall(sense(Lemma, Part, English, Class, [guessed(How)]),
            member(sense(_, _, English, Class, _), Borrowed),
            Senses).

%!  irregular_lemma(+Form, -Headword) is nondet.
%   By the entries' `forms`.
irregular_lemma(Form, Headword) :- ext(german_form(Form, Headword)).

%!  lemmatised(+Form, -Lemma) is semidet.
%   By simplemma, which knows the forms of many words that the lexicon lacks.
lemmatised(Form, Lemma) :- once(ext(german_lemma(Form, Lemma))).

:- thread_local member_of/2.
:- volatile member_of/2.

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(member_of(_, _)).

%!  listed(?Word, +Group) is nondet.
listed(Word, Group) :-
    (   member_of(_, _) -> true
    ;   forall(( table_row(german_group(Name, Text)), words(Text, Items), member(Item, Items) ),
               ( atomic_list_concat(Pieces, '_', Item), words(Member, Pieces),
                 assertz(member_of(Member, Name)) ))
    ),
    ( var(Word) -> member_of(Word, Group) ; once(member_of(Word, Group)) ).

words(Text, Words) :- atomic_list_concat(Words, ' ', Text).

capitalised(Word, Capitalised) :-
    sub_atom(Word, 0, 1, After, First), sub_atom(Word, 1, After, 0, Rest),
    upcase_atom(First, Capital), atom_concat(Capital, Rest, Capitalised).

is_capitalised(Word) :- sub_atom(Word, 0, 1, _, First), \+ downcase_atom(First, First).
