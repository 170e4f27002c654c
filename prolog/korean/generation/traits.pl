:- encoding(utf8).
:- module(korean_traits, [traits/3, speech_level/2]).
/** <module> What the choice between two forms of one meaning may depend on

These are the conditions of dictionaries/ko/grammar/plain_forms.tsv.
*/
:- use_module('../../lexicon', [lineage/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

%!  traits(+Frame, +Above, -Traits) is det.
%   Frame's traits, and with ^ before them those of the frame Above it.
traits(Frame, Above, Traits) :-
    findall(Trait, ( trait(Frame, Trait) ; trait(Above, Own), atom_concat(^, Own, Trait) ), Traits).

trait(Frame, Class) :-
    sense(Frame, Sense), sense_class(Sense, Own), lineage(Own, Classes), member(Class, Classes).
trait(Frame, Operator) :- operator(Frame, Operator), \+ ( Operator == past, has(Frame, tense_carried) ).
trait(Frame, Mood) :- has(Frame, mood, Mood).
trait(Frame, Level) :- is_clause(Frame), speech_level(Frame, Level).
trait(Frame, Attitude) :- has(Frame, attitude, Attitude).
trait(Frame, imperative) :- has(Frame, imperative).
trait(Frame, adjective) :- is_adjective(Frame).
trait(Frame, copula) :- sense_has(Frame, copula).
trait(Frame, complement) :- has(Frame, marker, complement).
trait(Frame, focused) :- holds(Frame, focus, Focus), Focus \== and_others.
trait(Frame, every) :- holds(Frame, focus, every).
trait(Frame, suffixed) :- has(Frame, ending, nominal(_)), \+ has(Frame, noun_ending).
trait(Frame, reported) :- has(Frame, ending, quotation(_)), \+ has(Frame, quoted).
trait(Frame, elapsed) :- part(Frame, _, Part), class_in(Part, [time_unit, duration]).
trait(Frame, respected) :- class_of(Frame, human), \+ has(Frame, kind, pronoun), has(Frame, slot, subject).
trait(Frame, prediction) :- predicts(Frame).

% ㄹ 것이다 foretells. 겠 asks, offers and softens, and stands before most connectives.
predicts(Clause) :-
    operator(Clause, will), has(Clause, mood, statement), \+ class_of(Clause, know),
    (   speech_level(Clause, plain) -> true
    ;   part(Clause, subject, Subject), \+ ( has(Subject, word, Word), memberchk(Word, [나, 저]) )
    ).

%!  speech_level(+Clause, -Level) is det.
%   formal (합니다), polite (해요), intimate (해) or plain (한다).
speech_level(Clause, Level) :- value(Clause, speech_level, plain, Level).
