:- encoding(utf8).
:- module(korean_words, [word//1, words//1, relational/1, inside//1, outside//1]).
/** <module> Content words, and the quotations that they stand in
*/
:- use_module('../../lexicon', [full_form/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

%!  word(+Frame)// is det.
%   The dictionary's spelling and spacing of any word but a verb, adjective or number. 너의 is not
%   shortened to 네, which is also "four".
word(Frame) -->
    { has(Frame, word, Word), sense(Frame, Sense), sense_part(Sense, Part) },
    (   { spacing(Frame, Word, Sense, Words) } -> words(Words)
    ;   { Part == suffix } -> [Word/'XSN']
    ;   { Part == prefix } -> [Word/'XPN']
    ;   { has(Frame, category, symbol) } -> [Word/'SW']
    ;   { ( full_form(Word, Full) -> true ; Full = Word ),
          ( Part == pron, \+ ( Full == 너, has(Frame, marker, case(의)) ) -> Tag = 'NP' ; Tag = 'NNG' ) },
        [Full/Tag]
    ),
    (   { has(Frame, kind, name), sense_feature(Sense, literal), sense_template(Sense, [Latin]) }
    ->  [bracket('(', Latin)]
    ;   []
    ).

spacing(_, Word, Sense, Words) :- sense_key(Sense, Word), sense_feature(Sense, words(Words)), !.
spacing(Frame, Word, _, Words) :-
    has(Frame, kind, name), first_sense(Word, [name], Listed), sense_feature(Listed, words(Words)).

words([]) --> [].
words([Word|Words]) --> [Word/'NNG'], words(Words).

%!  relational(+Frame) is semidet.
%   Frame is an adjective in 적, which takes 이다 as a predicate and 으로 as an adverb.
relational(Frame) :-
    sense(Frame, Sense), sense_part(Sense, adj), sense_class(Sense, domain), \+ sense_feature(Sense, conj(_)),
    sense_key(Sense, Key), sub_atom(Key, _, 1, 0, 적).

%!  inside(+Frame)// is det.
%!  outside(+Frame)// is det.
%   What follows is in the quotations that hold Frame's word, or in those that go on after it.
inside(Frame) --> { value(Frame, span, [], Span) }, [within(Span)].
outside(Frame) --> { value(Frame, outer, [], Span) }, [within(Span)].
