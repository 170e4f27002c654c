:- encoding(utf8).
:- module(glossary_terms, [with_glossary_terms/2, has_glossary_predicate/1]).
/** <module> The places where a glossary's nouns and adverbs stand

A term starts where a word does, and only postpositions, the copula and a few suffixes may follow it.
The longest term wins, and spaces inside it are free. It becomes one morpheme with a key of its own
(term_key/2), so that no compound, set phrase or idiom can take it over. A glossary's predicates need
none of this: senses/3 puts them in place of the dictionary's.
*/
:- use_module('../../lexicon', [glossary_key/2, in_group/2]).
:- use_module('../../meaning/senses').
:- use_module('../morphology', [morphology/3]).
:- use_module(stream, [postposition_tag/1, punctuation_tag/1, ending_tag/1]).

%!  with_glossary_terms(+Words0, -Words) is det.
%   Each is a list of word(Place, Form, Morphemes).
with_glossary_terms(Words0, Words) :-
    (   glossary_key(any, _), foldl(word_pieces, Words0, Pieces0, [])
    ->  marked(Pieces0, 0, Pieces), regrouped(Pieces, Words)
    ;   Words = Words0
    ).

%!  has_glossary_predicate(+Words) is semidet.
%   No set phrase may take such words over.
has_glossary_predicate(Words) :-
    glossary_key(any, _), member(word(_, _, Morphemes), Words), member(morpheme(_, _, Key, _), Morphemes),
    first_sense(Key, [verb, adj], Sense), sense_feature(Sense, glossary), !.

% A piece(Place, Spelling, Morphemes) is one symbol, or one run of Hangul.
word_pieces(word(Place, Form, Morphemes)) --> pieces(Morphemes, Form, Place).

pieces([], _, _) --> [].
pieces([First|Others], Form, Place) -->
    {   symbol(First, Spelling) -> Own = [First], Rest = Others
    ;   append(Run, Rest, Others), Rest = [Next|_], symbol(Next, Mark), sub_atom(Form, Length, _, _, Mark)
    ->  Own = [First|Run], sub_atom(Form, 0, Length, _, Spelling)
    ;   Own = [First|Others], Rest = [], Spelling = Form
    },
    { atom_concat(Spelling, Later, Form) },
    [piece(Place, Spelling, Own)],
    pieces(Rest, Later, Place).

symbol(morpheme(Form, Tag, _, _), Form) :- sub_atom(Tag, 0, 1, _, 'S').

% No term starts in the word at Begun, until punctuation parts it.
marked([], _, []).
marked([First|Others], Begun, [Piece|Pieces]) :-
    (   First \= piece(Begun, _, _), term(Piece, [First|Others], Rest) -> true
    ;   Piece = First, Rest = Others
    ),
    Piece = piece(Place, _, [morpheme(_, Tag, _, _)|_]),
    (   ( punctuation_tag(Tag) ; Tag == 'SW' ) -> Next = 0 ; Next = Place ),
    marked(Rest, Next, Pieces).

term(piece(Place, Spelling, [morpheme(Marked, Tag, Marked, [from(From)])|After]), Pieces, Rest) :-
    Pieces = [piece(From, Start, _)|_],
    sub_atom(Start, 0, 1, _, Initial),
    glossary_key(Initial, Key),
    spelled(Key, Pieces, Front, piece(Place, Last, Morphemes), End, Rest),
    atom_concat(End, Tail, Last),
    term_key(Key, Marked), first_sense(Marked, [noun, name, adv], Sense),
    rightly_spaced(Sense, Key, Front, Place, End),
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
        ( Front \== [] ; Length > 3 ; member(morpheme(_, _, _, [guessed|_]), Morphemes) )
    ->  string_concat("x", Tail, StandIn),
        morphology(StandIn, [tagger(false)], [word(_, _, [reading(_, [_|After])|_])])
    ).

split('', After, [], After) :- !.
split(End, [Morpheme|Morphemes], [Morpheme|Own], After) :-
    Morpheme = morpheme(Form, _, _, _), atom_concat(Form, Later, End), split(Later, Morphemes, Own, After).

nominal(Morphemes, Length) :-
    last(Morphemes, morpheme(_, Tag, _, _)),
    (   memberchk(Tag, ['NNG', 'NNP', 'SL', 'SH', 'SN']) -> true
    ;   Length > 1, memberchk(Tag, ['MAG', 'MAJ', 'MM', 'IC', 'XR', 'XSN', 'ETN', 'NP'])
    ).

% The term's word goes on with nothing but grammar.
closes(_, []).
closes(Key, [morpheme(Form, Tag, _, _)|Morphemes]) :-
    (   ( postposition_tag(Tag) ; Tag == 'VCP' )
    ->  \+ ( member(morpheme(_, Later, _, _), Morphemes), memberchk(Later, ['NNG', 'NNP']) )
    ;   ( punctuation_tag(Tag) ; Tag == 'SW' ) -> true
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
