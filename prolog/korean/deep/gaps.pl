:- encoding(utf8).
:- module(gaps, [with_gap/3]).
/** <module> The gap in an adnominal clause

Korean does not mark what the modified noun is in its clause. It is the subject or object that the
clause lacks; or else a possessor, a slot of the frame, a place, a time or a reason. A clause that
only says what its noun consists of (…는 사실) has no gap. The gap is a part of type `gap`, and the
clause's feature `gap` names its role.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/doers').
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module(arguments).

%!  with_gap(+Clause0, +Modified, -Clause) is det.
with_gap(Clause0, Modified, Clause) :-
    Modified \== none, has(Clause0, ending, adnominal(_)), !,
    once(gap(Clause0, Modified, Role, Slot)),
    (   Role == none
    ->  Clause = Clause0
    ;   carry([word, sense, candidates, kind, plural], Modified, frame{type:gap, id:0, marker:none, focus:[]},
              Gap),
        filled(Clause0, Gap, Role, Slot, Clause)
    ).
with_gap(Clause0, _, Clause) :-
    has(Clause0, ending, nominal(Tense)), memberchk(Tense, [present, anterior, past, prospective]),
    \+ has(Clause0, marker, case(로)),
    free_relative(Clause0, Role, Slot), !,
    Gap = frame{type:gap, id:0, marker:none, focus:[], word:것, kind:pronoun, sense:Thing, candidates:[]},
    Thing = sense(것, bound, [thing], anything, []),
    filled(Clause0, Gap, Role, Slot, Clause).
with_gap(Clause, _, Clause).

filled(Clause0, Gap0, Role, Slot, Clause) :-
    (   Slot == none -> set(Gap0, [role=Role], Gap) ; set(Gap0, [role=Role, slot=Slot], Gap) ),
    parts(Clause0, Parts),
    set(Clause0, [gap=Role, parts=[Gap|Parts]], Clause).

% 내가 산 것 is "what I bought", and 중요한 것 is "what is important".
free_relative(Clause, object, obj) :-
    open_slot(Clause, obj), \+ part(Clause, link, _),
    (   ( has_subject(Clause) ; has(Clause, ending, nominal(prospective)), \+ has(Clause, marker, case(obj)) )
    ->  true
    ;   (   class_in(Clause, [want, like, know])
        ;   operator(Clause, can)
        ;   operator(Clause, want)
        ;   operator(Clause, must)
        )
    ->  true
    ;   \+ has(Clause, ending, nominal(present)), \+ class_of(Clause, social)
    ).
free_relative(Clause, complement, 가) :- class_of(Clause, need), open_slot(Clause, 가).
free_relative(Clause, subject, subject) :-
    \+ has_subject(Clause), \+ sense_has(Clause, copula), \+ part(Clause, idiom, _),
    \+ ( has(Clause, ending, nominal(prospective)), has(Clause, marker, case(obj)) ),
    (   is_adjective(Clause) ; plays(Clause, existence) ; operator(Clause, passive)
    ;   passive(Clause), has(Clause, word, 알려지) ; has(Clause, plural)
    ;   has(Clause, marker, Marker), compound(Marker), arg(1, Marker, among)
    ),
    !.

has_subject(Clause) :- part(Clause, subject, _), !.

gap(Clause, _, collocate, noun) :- has(Clause, gap_slot, noun).
gap(Clause, _, none, none) :- has(Clause, ending, adnominal(Kind)), memberchk(Kind, [purpose, intention]).
gap(Clause, _, subject, subject) :-
    \+ has_subject(Clause),
    ( operator(Clause, easy) ; operator(Clause, difficult) ; operator(Clause, worth) ),
    open_slot(Clause, obj).
gap(Clause, _, subject, subject) :- plays(Clause, distance), \+ has_subject(Clause).
gap(Clause, Noun, Role, none) :-
    noun_in(Noun, adverbial_head),
    \+ ( quality(Clause),
         \+ ( class_of(Noun, time), part(Clause, complement, Person), class_of(Person, human) ) ),
    \+ ( open_slot(Clause, obj), class_in(Clause, [want, like]) ),
    \+ ( open_slot(Clause, obj), has_subject(Clause), class_of(Noun, place),
         \+ class_in(Clause, [meet, bodily, buy, learn, labour, play, begin, end]) ),
    \+ ( \+ has_subject(Clause), operator(Clause, passive) ), circumstance(Noun, Role).
gap(Clause, Noun, none, none) :-
    class_of(Noun, method), has(Noun, word, Word), \+ quality(Clause),
    (   Word == 법 -> true
    ;   Word == 방법, has(Clause, ending, adnominal(present)), class_in(Clause, [making, handling, motion]),
        \+ class_of(Clause, use), \+ passive(Clause)
    ).
gap(Clause, Noun, none, none) :-
    noun_in(Noun, content_noun), \+ quality(Clause), \+ open_slot(Clause, obj),
    (   has_subject(Clause) -> true
    ;   has(Clause, ending, adnominal(prospective)), part(Clause, object, _) -> true
    ;   noun_in(Noun, never_subject), \+ passive(Clause), \+ class_in(Clause, [exist, relate]) -> true
    ;   \+ operator(Clause, passive), \+ class_in(Clause, [happening, state])
    ).
gap(Clause, Noun, object, obj) :-
    open_slot(Clause, obj),
    (   has_subject(Clause) -> true
    ;   operator(Clause, can), class_in(Clause, [see, hear, seek, meet, buy]), \+ class_of(Noun, human)
    ->  true
    ;   \+ class_in(Noun, [agent, animal, territory]),
        ( has(Noun, kind, name) -> not_the_doer(Clause, Noun) ; true ),
        (   has(Clause, ending, adnominal(prospective)) -> true
        ;   class_in(Clause, [send, carry]) -> \+ class_of(Noun, vehicle)
        ;   class_of(Clause, motion) -> class_of(Noun, place), obliged(Clause)
        ;   \+ class_in(Clause, [happening, relate])
        )
    ).
gap(Clause, Noun, Role, Slot) :-
    \+ has_subject(Clause), not_the_doer(Clause, Noun),
    (   member(Slot, [에, 로, 에서]), open_slot(Clause, Slot), \+ part(Clause, object, _) -> Role = oblique
    ;   Slot = none, circumstance(Noun, Role)
    ).
gap(Clause, Noun, complement, 가) :-
    class_of(Clause, need), open_slot(Clause, 가), \+ class_in(Noun, [patient, child]).
gap(Clause, _, subject, subject) :- \+ has_subject(Clause), \+ sense_has(Clause, it).
gap(Clause, _, complement, 가) :- open_slot(Clause, 가).
gap(Clause, Noun, possessor, none) :-
    part(Clause, subject, Subject), \+ class_in(Subject, [agent]), \+ has(Subject, kind, name),
    \+ has(Subject, kind, pronoun),
    ( is_adjective(Clause) -> true ; class_in(Noun, [agent, animal]), \+ part(Clause, object, _) ).
gap(Clause, Noun, oblique, Slot) :-
    \+ class_in(Noun, [place, time]), member(Slot, [에, 에게, 와, 로, 에서]), open_slot(Clause, Slot),
    ( Slot == 에게 -> class_of(Noun, agent) ; true ).
gap(_, Noun, Role, none) :- circumstance(Noun, Role).

% A film does not enjoy anything, and a cave does not have to go anywhere.
not_the_doer(Clause, Noun) :-
    sense(Noun, Own), \+ can_act(Own), \+ has(Noun, kind, pronoun), \+ operator(Clause, passive),
    \+ operator(Clause, causative), \+ operator(Clause, enabling), sense(Clause, Sense),
    (   needs_doer(Sense)
    ->  \+ sense_is(Sense, use), \+ class_in(Noun, [document, vehicle, activity, system]),
        \+ ( sense_is(Sense, sell), class_of(Noun, building) ),
        (   class_in(Noun, [tool, method, artefact, information, organ])
        ->  sense_is_any(Sense, [like, dislike, want, eat, sleep, play, wear, ride, buy, see, hear, cook])
        ;   true
        )
    ;   class_of(Noun, place), obliged(Clause), sense_is(Sense, action), \+ sense_is(Sense, happening),
        \+ ( part(Clause, object, _), \+ sense_is(Sense, motion) )
    ).

obliged(Clause) :- operator(Clause, Modal), memberchk(Modal, [can, must, should, want, worth]), !.

circumstance(Noun, Role) :-
    (   class_of(Noun, time) -> Role = time
    ;   class_of(Noun, reason) -> Role = reason
    ;   class_of(Noun, place) -> Role = location
    ;   Role = circumstance
    ).

% An adjective with nothing but adverbs describes the noun, whatever the noun.
quality(Clause) :- ( is_adjective(Clause) ; sense_has(Clause, copula) ), \+ has_subject(Clause), !.

noun_in(Noun, Group) :- has(Noun, word, Word), in_group(Word, Group), \+ class_of(Noun, entity).
