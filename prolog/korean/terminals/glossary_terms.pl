:- encoding(utf8).
:- module(glossary_terms,
          [ with_glossary_terms/2, has_glossary_predicate/1, predicate_term/3, insisted_on/2 ]).
/** <module> The places where a glossary's terms stand

A noun or an adverb starts where a word does, or after a number or Latin letters, and only postpositions,
the copula and a few suffixes may follow it. The longest term wins, and spaces inside it are free. It becomes
one morpheme with a key of its own (term_key/2), so that no compound, set phrase or idiom can take it over.
A predicate keeps its key, by which the parser knows much about it, unless term_use.pl insists on it:
senses/3 puts it in place of the dictionary's.
*/
:- use_module('../../lexicon', [glossary_key/2, in_group/2]).
:- use_module('../../meaning/senses').
:- use_module('../morphology', [morphology/3]).
:- use_module(stream, [noun_tag/1, postposition_tag/1, punctuation_tag/1, ending_tag/1]).

%!  with_glossary_terms(+Words0, -Words) is det.
%   Each is a list of word(Place, Form, Morphemes).
with_glossary_terms(Words0, Words) :-
    (   glossary_key(any, _), foldl(word_pieces, Words0, Pieces0, [])
    ->  marked(Pieces0, none, Pieces), regrouped(Pieces, Words)
    ;   Words = Words0
    ).

%!  has_glossary_predicate(+Words) is semidet.
%   No set phrase may take such words over.
has_glossary_predicate(Words) :-
    glossary_key(any, _), member(word(_, _, Morphemes), Words), member(morpheme(_, _, Key, _), Morphemes),
    first_sense(Key, [verb, adj], Sense), sense_feature(Sense, glossary), !.

%!  predicate_term(+Morphemes, -Sense, -Rivals) is semidet.
%   A word is a form of the glossary's predicate, or else of a stem whose key is in Rivals.
predicate_term(Morphemes, Sense, Rivals) :-
    exclude(before_stem, Morphemes, Content), stem(Content, '', Key, Notes),
    first_sense(Key, [verb, adj], Sense), sense_feature(Sense, glossary),
    !,
    findall(Rival, ( memberchk(rivals(Stems), Notes), member(m(Rival, _, _, _, _), Stems), Rival \== Key ),
            Rivals).

before_stem(Morpheme) :- symbol(Morpheme, _).
before_stem(morpheme(_, 'MAG', Key, _)) :- memberchk(Key, [안, 못]).

stem([morpheme(_, Tag, Own, Notes0)|Morphemes], Base, Key, Notes) :-
    (   memberchk(Tag, ['VV', 'VA', 'XSV', 'XSA'])
    ->  ( Suffix = Own ; Base \== '', memberchk(Own, [되, 시키, 받, 당하]), Suffix = 하 ),
        atom_concat(Base, Suffix, Key), Notes = Notes0,
        ( Suffix == Own -> true ; atom_concat(Base, Own, Listed), senses(Listed, [verb, adj], []) )
    ;   ( noun_tag(Tag) ; Tag == 'MAG' )
    ->  atom_concat(Base, Own, Longer), stem(Morphemes, Longer, Key, Notes)
    ).

%!  insisted_on(+Morphemes0, -Morphemes) is det.
%   with_glossary_terms/2 will give this word's predicate its term_key/2 too.
insisted_on(Plain, Morphemes) :-
    with_term_stem(Plain, Morphemes0),
    (   predicate_term(Morphemes0, _, _), append(Front, [Stem|Rest], Morphemes0), \+ before_stem(Stem)
    ->  Stem = morpheme(Form, Tag, Key, Notes),
        append(Front, [morpheme(Form, Tag, Key, [insisted|Notes])|Rest], Morphemes)
    ;   Morphemes = Morphemes0
    ).

% A piece(Place, Spelling, Morphemes) is one symbol, a numeral before its counter, or a run of Hangul.
word_pieces(word(Place, Form, Plain)) -->
    { with_term_stem(Plain, Morphemes) }, pieces(Morphemes, Form, Place).

% 끄세요 is from 끄다 or 끌다, and the glossary says which to try first, unless the other is far commoner.
with_term_stem([morpheme(Form, Tag, Key, [rivals(Rivals)|Notes])|Rest], [Stem|Rest]) :-
    first_sense(Key, [verb, adj], Own), \+ sense_feature(Own, glossary),
    select(m(Other, OtherTag, _, _, OtherNotes), Rivals, Others),
    first_sense(Other, [verb, adj], Term), sense_feature(Term, glossary),
    rank(Term, Rare), rank(Own, Common), Rare =< 4 * Common,
    !,
    Stem = morpheme(Form, OtherTag, Other, [rivals([m(Key, Tag, Key, 0, Notes)|Others])|OtherNotes]).
with_term_stem(Morphemes, Morphemes).

rank(Sense, Rank) :- ( sense_feature(Sense, rank(Own)) -> Rank = Own ; Rank = 750 ).

pieces([], _, _) --> [].
pieces([First|Others], Form, Place) -->
    {   symbol(First, Spelling) -> Own = [First], Rest = Others
    ;   numeral(First, Spelling), Others = [morpheme(_, Tag, _, _)|_], noun_tag(Tag),
        sub_atom(Form, 0, _, _, Spelling)
    ->  Own = [First], Rest = Others
    ;   append(Run, Rest, Others), Rest = [Next|_], symbol(Next, Mark), sub_atom(Form, Length, _, _, Mark)
    ->  Own = [First|Run], sub_atom(Form, 0, Length, _, Spelling)
    ;   Own = [First|Others], Rest = [], Spelling = Form
    },
    { atom_concat(Spelling, Later, Form) },
    [piece(Place, Spelling, Own)],
    pieces(Rest, Later, Place).

symbol(morpheme(Form, Tag, _, _), Form) :- sub_atom(Tag, 0, 1, _, 'S').

numeral(morpheme(Form, Tag, _, _), Form) :- ( Tag == 'NR' -> true ; Form == 여, Tag == 'XSN' ).

marked([], _, []).
marked([First|Others], Before, [Piece|Pieces]) :-
    (   insisted(First, Piece) -> Rest = Others
    ;   position(Before, First, Position), term(Position, Piece, [First|Others], Rest) -> true
    ;   Piece = First, Rest = Others
    ),
    marked(Rest, Piece, Pieces).

insisted(piece(Place, Spelling0, Morphemes0), piece(Place, Spelling, Morphemes)) :-
    select(morpheme(Form, Tag, Key, [insisted|Notes]), Morphemes0, morpheme(Form, Tag, Marked, Notes),
           Morphemes),
    !,
    term_key(Key, Marked), term_key(Spelling0, Spelling).

% Where a piece stands, if a term may start there.
position(Before, piece(Place, _, _), Position) :-
    (   Before = piece(Place, _, [Morpheme|Others])
    ->  Others == [], Morpheme = morpheme(_, Tag, _, _),
        (   ( Tag == 'SN' ; numeral(Morpheme, _) ) -> Position = after_number
        ;   symbol(Morpheme, _), Tag \== 'SH', Position = start
        )
    ;   Position = start
    ).

% The 일 of 3일 is not the noun 일.
fits_position(start, _, _).
fits_position(after_number, Key, Marked) :-
    ( first_sense(Key, [counter], _) -> first_sense(Marked, [counter], _) ; true ).

term(Position, piece(Place, Spelling, [morpheme(Marked, Tag, Marked, [from(From)])|After]), Pieces, Rest) :-
    Pieces = [piece(From, Start, _)|_],
    sub_atom(Start, 0, 1, _, Initial),
    glossary_key(Initial, Key),
    spelled(Key, Pieces, Front, piece(Place, Last, Morphemes), End, Rest),
    atom_concat(End, Tail, Last),
    term_key(Key, Marked), first_sense(Marked, [noun, name, adv], Sense),
    fits_position(Position, Key, Marked), rightly_spaced(Sense, Key, Front, Place, End),
    ending(Front, End, Tail, Morphemes, After),
    closes(Key, After),
    \+ ( Rest = [piece(Place, _, Next)|_], After == [], \+ closes(Key, Next) ),
    sense_part(Sense, Part), memberchk(Part-Tag, [noun-'NNG', name-'NNP', adv-'MAG']),
    atom_concat(Marked, Tail, Spelling).

% Key is the whole of the pieces in Front, and then End, with which the piece Last begins.
spelled(Key, [Piece|Pieces], Front, Last, End, Rest) :-
    Piece = piece(_, Spelling, _),
    (   sub_atom(Spelling, 0, _, _, Key)
    ->  Front = [], Last = Piece, End = Key, Rest = Pieces
    ;   atom_concat(Spelling, Later, Key), Front = [Piece|More], spelled(Later, Pieces, More, Last, End, Rest)
    ).

% 인공 지능 is the term 인공지능, but 이 상 is not 이상.
rightly_spaced(Sense, Key, Front, Place, End) :-
    (   ( forall(member(piece(At, _, _), Front), At == Place) ; sense_feature(Sense, words(_)) ) -> true
    ;   atom_length(Key, Length), Length > 3 -> true
    ;   forall(( Part = End ; member(piece(_, Part, _), Front) ), \+ atom_length(Part, 1))
    ).

% After is the morphemes of Tail. Morphology knows a one-word term, so its reading is trusted:
% 국가 is not 국 and 가, and the 가지 of 가지 않다 is no noun.
ending(Front, End, Tail, Morphemes, After) :-
    atom_length(End, Length),
    (   ( Tail == '' -> Own = Morphemes, After = [] ; split(End, Morphemes, Own, After) ),
        ( Front \== [] ; Length > 3 ; nominal(Own, Length) )
    ->  true
    ;   Tail \== '',
        (   Front \== [] ; Length > 3 ; member(morpheme(_, _, _, [guessed|_]), Morphemes)
        ;   Length > 1, Tail == 대로                      % 예정대로 is listed as an adverb
        )
    ->  string_concat("x", Tail, StandIn),
        morphology(StandIn, [tagger(false)], [word(_, _, [reading(_, [_|After])|_])])
    ).

split('', After, [], After) :- !.
split(End, [Morpheme|Morphemes], [Morpheme|Own], After) :-
    Morpheme = morpheme(Form, _, _, _), atom_concat(Form, Later, End), split(Later, Morphemes, Own, After).

nominal(Morphemes, Length) :-
    last(Morphemes, morpheme(_, Tag, Key, _)),
    (   memberchk(Tag, ['NNG', 'NNP', 'SL', 'SH', 'SN']) -> true
    ;   Tag == 'NNB' -> term_key(Key, Marked), first_sense(Marked, [counter], _)
    ;   Length > 1, memberchk(Tag, ['MAG', 'MAJ', 'MM', 'IC', 'XR', 'XSN', 'ETN', 'NP'])
    ).

% The term's word goes on with nothing but grammar.
closes(_, []).
closes(Key, [morpheme(Form, Tag, _, _)|Morphemes]) :-
    (   ( postposition_tag(Tag) ; Tag == 'VCP' )
    ->  \+ ( member(morpheme(_, Later, _, _), Morphemes), memberchk(Later, ['NNG', 'NNP']) )
    ;   ( punctuation_tag(Tag) ; memberchk(Tag, ['SW', 'SN', 'SL']) ) -> true
    ;   \+ ending_tag(Tag), in_group(Form, follows_term),
        atom_concat(Key, Form, Longer), ( Form == 들 -> true ; senses(Longer, [noun, name], []) ),
        closes(Longer, Morphemes)
    ).

regrouped([], []).
regrouped([piece(Place, Spelling, Own)|Pieces], [word(Place, Form, Morphemes)|Words]) :-
    (   Pieces = [piece(Place, _, _)|_]
    ->  regrouped(Pieces, [word(Place, Later, More)|Words]),
        atom_concat(Spelling, Later, Form), append(Own, More, Morphemes)
    ;   Form = Spelling, Morphemes = Own, regrouped(Pieces, Words)
    ).
