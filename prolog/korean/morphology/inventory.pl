:- encoding(utf8).
:- module(korean_inventory,
          [ index_inventory/0,
            ending_at/5,                % +FirstLetter, -Letters, -Base, -Hosts, -Variants
            fixed_form/4,               % +FirstSyllable, -Syllables, -Shape, -Piece
            grammatical_stem/5,         % +Key, -Tag, -Class, -Host, -Cost
            auxiliary_after/2,          % ?Stem, ?Ending
            ending_key/2,               % +Form, -Key
            listed_cost/3,              % +Key, +Tag, -Cost
            syllable_kind/3,            % +Syllable, -Kind, -Cost
            neighbour_cost/3            % +Left, +Right, -Cost
          ]).
/** <module> An index of the grammatical morphemes

The tables under dictionaries/ko/ are read through ext/1 and indexed by first letter, so that
analysis never scans them. A Piece is piece(In, Out, Cost, Morphemes); connection.pl explains In
and Out.
*/
:- use_module(tables).
:- use_module(conjugation).
:- use_module(jamo).

:- dynamic ending_at/5, fixed_form/4, grammatical_stem/5, auxiliary_after/2, ending_key/2,
           listed_cost/3, syllable_kind/3, neighbour_cost/3.

%!  index_inventory is det.
%   Builds the index afresh from the dictionary.
index_inventory :-
    maplist(retractall,
            [ ending_at(_, _, _, _, _), fixed_form(_, _, _, _), grammatical_stem(_, _, _, _, _),
              auxiliary_after(_, _), ending_key(_, _), listed_cost(_, _, _),
              syllable_kind(_, _, _), neighbour_cost(_, _, _) ]),
    forall(indexed(Fact), assertz(Fact)).

indexed(ending_at(First, Rest, Base, Hosts, variants(Cost, Key, Long, Tag, More))) :-
    ending_row(Written, [morpheme(Form, Tag, Key, _)|More], HostNames, Cost),
    words(HostNames, Hosts),
    ending_shape(Written, Base, Letters),
    (   Letters = [First|Rest] -> true ; First = '', Rest = [] ),
    (   More == [] -> Long = Written ; Long = Form ).
indexed(ending_key(Form, Key)) :-
    ending(Key, Long, _, _, _), allomorph(Long, Form), Form \== Key, \+ ending_key(Form, _).
indexed(fixed_form(First, Rest, Shape, Piece)) :-
    fixed(Form, Shape, Piece),
    atom_chars(Form, [First|Rest]).
indexed(grammatical_stem(Key, 'VX', any, Host, Cost)) :-
    auxiliary_stem(Key, Host, _, Cost).
indexed(grammatical_stem(Key, Tag, Class, Host, Cost)) :-
    affix(Key, Tag, Cost),
    memberchk(Tag-Host, ['XSV'-verb, 'XSA'-adj]),
    (   sub_atom(Key, _, 1, 0, Last), coda(Last, ㅂ) -> Class = ㅂ ; Class = regular ).
indexed(grammatical_stem(이, 'VCP', regular, copula, 32)).
indexed(grammatical_stem(아니, 'VCN', regular, copula, 56)).
indexed(auxiliary_after(Key, Ending)) :-
    auxiliary_stem(Key, _, Endings, _),
    word_of(Endings, Ending).
indexed(listed_cost(Key, Tag, Cost)) :-
    word_cost(Key, Tag, Cost).
indexed(syllable_kind(Syllable, Kind, Cost)) :-
    syllables(Kind, Cost, Syllables),
    sub_atom(Syllables, _, 1, _, Syllable).
indexed(neighbour_cost(Left, Right, Cost)) :-
    neighbours(Lefts, Rights, Cost),
    words(Rights, RightNames),
    word_of(Lefts, Left),
    member(Right, RightNames).

ending_row(Long, [morpheme(Key, Tag, Key, [])], Hosts, Cost) :-
    ending(Key, Long, Tag, Hosts, Cost).
ending_row(Long, Morphemes, Hosts, Cost) :-
    ending_contraction(Long, Spelled, Hosts, Cost),
    spelled_morphemes(Spelled, Morphemes).

allomorph(Long, Long).
allomorph(Long, Form) :-
    member(Dark-Other, [어-아, 어-여, 었-았, 었-였]),
    atom_concat(Dark, Rest, Long),
    atom_concat(Other, Rest, Form).

fixed(Form, Shape, piece(postposition(Tag, Hosts), m(Tag, Key, long), Cost, [Morpheme])) :-
    postposition(Key, Long, Tag, HostNames, Cost),
    words(HostNames, Hosts),
    postposition_form(Key, Long, Form, Shape),
    Morpheme = morpheme(Form, Tag, Key, []).
fixed(Key, any, piece(m(Tag, Key, long), m(Tag, Key, long), Cost, [morpheme(Key, Tag, Key, [])])) :-
    affix(Key, Tag, Cost),
    memberchk(Tag, ['XSN', 'XPN']).
fixed(Form, any, piece(In, m(LastTag, LastKey, long), Cost, Morphemes)) :-
    contraction(Form, Spelled, Cost),
    spelled_morphemes(Spelled, Morphemes),
    Morphemes = [morpheme(_, Tag, Key, _)|_],
    last(Morphemes, morpheme(_, LastTag, LastKey, _)),
    (   is_postposition(Tag) -> In = postposition(Tag, [noun]) ; In = m(Tag, Key, long) ).

is_postposition(Tag) :- sub_atom(Tag, 0, 1, _, 'J').

%   Shape is the codas after which the form stands: only(Codas), not(Codas) or any.
postposition_form(Key, Key, Key, any) :- !.
postposition_form(Key, Long, Form, Shape) :-
    (   sub_atom(Long, 0, 1, _, 으) -> Codas = ['', ㄹ] ; Codas = [''] ),
    (   Form = Key, Shape = only(Codas)
    ;   Form = Long, Shape = not(Codas)
    ).

spelled_morphemes(Spelled, Morphemes) :-
    atomic_list_concat(Parts, +, Spelled),
    maplist(spelled_morpheme, Parts, Morphemes).

spelled_morpheme(Part, morpheme(Form, Tag, Key, [])) :-
    atomic_list_concat([Spelling, Tag], /, Part),
    (   atomic_list_concat([Form, Key], =, Spelling)
    ->  true
    ;   Form = Spelling,
        (   is_postposition(Tag), postposition_key(Form, Key) -> true ; Key = Form )
    ).

postposition_key(ㄴ, 는).
postposition_key(ㄹ, 를).
postposition_key(Form, Key) :- postposition(Key, Long, _, _, _), Long == Form.

words(Text, Words) :- atomic_list_concat(Words, ' ', Text).

word_of(Text, Word) :- words(Text, Words), member(Word, Words).
