:- encoding(utf8).
:- module(german_declension,
          [ noun_entry/4,               % +Form, -Lemma, -Cells, -Senses
            adjective_stem/4,           % +Form, -Stem, -Degree, -Ending
            determiner/4,               % +Form, -Lemma, -Paradigm, -Cells
            ending_cells/2, cells/3, without_umlaut/2
          ]).
/** <module> The forms of nouns, adjectives and determiners

A cell is Case-Slot. The cases are nom, acc, dat and gen; a slot is a gender (m, f, n) or p, the plural. The
words of a noun phrase must have a cell in common.
*/
:- use_module(lexicon).

%!  cells(+Cases, +Slots, -Cells) is det.
cells(Cases, Slots, Cells) :-
    ( Cases == all -> Each = [nom, acc, dat, gen] ; Each = Cases ),
    findall(Case-Slot, ( member(Case, Each), member(Slot, Slots) ), Cells).

%!  noun_entry(+Form, -Lemma, -Cells, -Senses) is nondet.
%   Form, which has a capital, is an inflection of a noun in the lexicon.
noun_entry(Form, Lemma, Cells, Senses) :-
    noun_stem(Form, Lemma, Ending), german_senses(Lemma, noun, Senses),
    findall(Cell, ( member(sense(_, _, _, _, Features), Senses), slot(Features, Slot),
                    noun_cells(Ending, Lemma, Slot, Own), member(Cell, Own) ), Found),
    sort(Found, Cells), Cells \== [].

slot(Features, Slot) :- member(Name-Slot, [m-m, f-f, n-n, plural-p]), memberchk(Name, Features).

noun_stem(Form, Form, '').
noun_stem(Form, Lemma, Ending) :-
    member(Written-Ending, [n-n, en-n, s-s, es-s, ses-s, ns-s, e-plural, er-plural, ern-plural, se-plural,
                            sen-plural, nen-plural, ien-plural, r-adjectival, m-adjectival]),
    atom_concat(Lemma, Written, Form), atom_length(Lemma, Length), Length > 1.
noun_stem(Form, Lemma, plural) :-
    without_umlaut(Form, Plain), member(Ending, [e, en, er, ern, '', n]), atom_concat(Lemma, Ending, Plain).
noun_stem(Form, Lemma, feminine(Slot)) :-
    member(Ending-Slot, [in-f, innen-p]), atom_concat(Stem, Ending, Form),
    ( Plain = Stem ; without_umlaut(Stem, Plain) ), ( Lemma = Plain ; atom_concat(Plain, e, Lemma) ).
noun_stem(Form, Lemma, plural) :-
    member(Plural-Singular, [en-um, en-a, en-us, en-o, a-um]),
    atom_concat(Stem, Plural, Form), atom_length(Stem, Length), Length > 2,
    atom_concat(Stem, Singular, Lemma).
noun_stem(Form, Lemma, plural) :- irregular_lemma(Form, Lemma).

noun_cells('', _, Slot, Cells) :- cells([nom, acc, dat], [Slot], Cells).
noun_cells('', _, Slot, [gen-Slot]) :- memberchk(Slot, [f, p]).
noun_cells('', Lemma, Slot, Cells) :-
    Slot \== f, ends_in(Lemma, [er, el, en, e]), cells([nom, acc, gen], [p], Cells).
noun_cells('', Lemma, Slot, [dat-p]) :- Slot \== f, ends_in(Lemma, [en]).
noun_cells(n, _, _, Cells) :- cells(all, [p], Cells).
noun_cells(n, Lemma, m, Cells) :-
    ( ends_in(Lemma, [e, ent, ant, ist, at, graf, soph, ot, nom, ekt]) -> true ; listed(Lemma, weak_noun) ),
    cells([acc, dat, gen], [m], Cells).
noun_cells(s, _, Slot, [gen-Slot]) :- memberchk(Slot, [m, n]).
noun_cells(s, _, _, Cells) :- cells(all, [p], Cells).
noun_cells(plural, _, _, Cells) :- cells(all, [p], Cells).
noun_cells(adjectival, Lemma, m, [nom-m, dat-m, gen-p]) :- ends_in(Lemma, [e]).
noun_cells(feminine(Slot), _, m, Cells) :- cells(all, [Slot], Cells).

ends_in(Word, Endings) :- member(Ending, Endings), sub_atom(Word, _, _, 0, Ending), !.

%!  without_umlaut(+Word, -Plain) is semidet.
%   With its last umlaut undone.
without_umlaut(Word, Plain) :-
    atom_chars(Word, Letters), reverse(Letters, Backwards),
    select(Umlaut, Backwards, Vowel, Changed), umlaut(Umlaut, Vowel), !,
    reverse(Changed, Forwards), atom_chars(Plain, Forwards).

umlaut(ä, a).
umlaut(ö, o).
umlaut(ü, u).
umlaut('Ä', 'A').
umlaut('Ö', 'O').

%!  adjective_stem(+Form, -Stem, -Degree, -Ending) is nondet.
%   What Form would be if there were such an adjective. Some are listed in -e: "leise", "obere".
adjective_stem(Form, Stem, Degree, Ending) :-
    member(Ending, ['', e, en, er, es, em]), atom_concat(Graded, Ending, Form),
    (   table_row(german_grading(Graded, Stem, Degree))
    ;   member(Suffix-Degree, [''-positive, er-comparative, st-superlative, est-superlative]),
        atom_concat(Bare, Suffix, Graded), atom_length(Bare, Length), Length > 1,
        \+ Degree-Ending = superlative-'',
        (   Stem = Bare
        ;   Degree \== positive, without_umlaut(Bare, Stem)
        ;   Form \== Bare, atom_concat(Bare, e, Stem)
        ;   Form \== Bare, atom_concat(Start, l, Bare), atom_concat(Start, el, Stem)
        )
    ).

%!  ending_cells(?Ending, -Cells) is nondet.
%   The strong endings.
ending_cells(er, [nom-m, dat-f, gen-f, gen-p]).
ending_cells(e, [nom-f, acc-f, nom-p, acc-p]).
ending_cells(es, [nom-n, acc-n, gen-m, gen-n]).
ending_cells(em, [dat-m, dat-n]).
ending_cells(en, [acc-m, dat-p]).

%!  determiner(+Form, -Lemma, -Paradigm, -Cells) is nondet.
determiner(Form, der, article, Cells) :- article(Form, Cells).
determiner(keinerlei, keinerlei, mixed, Cells) :- cells(all, [m, f, n, p], Cells).
determiner(Form, Lemma, Paradigm, [nom-m, nom-n, acc-n]) :-
    table_row(german_determiner(Form, Lemma, Paradigm)), memberchk(Paradigm, [mixed, possessive]).
determiner(Form, Lemma, Paradigm, Cells) :-
    ending_cells(Ending, Strong), atom_concat(Stem, Ending, Form),
    (   table_row(german_determiner(Stem, Lemma, Paradigm)), Paradigm \== weak
    ->  (   Paradigm == strong -> Cells = Strong ; subtract(Strong, [nom-m, nom-n, acc-n], Cells) )
    ;   sub_atom(Stem, 0, 3, _, Article), article(Article, Cells),
        sub_atom(Stem, 3, _, 0, Rest), table_row(german_determiner(Rest, Lemma, weak)), Paradigm = weak
    ).

article(das, [nom-n, acc-n]).
article(des, [gen-m, gen-n]).
article(Form, Cells) :- memberchk(Form-Ending, [der-er, die-e, dem-em, den-en]), ending_cells(Ending, Cells).
