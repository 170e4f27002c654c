:- encoding(utf8).
:- module(arguments, [occasion/2, with_arguments/2, nominative_or_topic/1, open_slot/2]).
/** <module> Which phrase fills which slot

Markers settle most. What is left are topics, phrases with 도 or 만, bare nouns and second subjects:
they take the slots that are open, nearest first. A topic that no slot takes is the clause's `theme`.
Each argument gets `slot`: `subject`, or a marker of the sense's frame.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/doers').
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../terminals/waiting', [says_when/2]).

%!  with_arguments(+Clause0, -Clause) is det.
with_arguments(Clause0, Clause) :-
    parts(Clause0, Written), maplist(with_lost_marker(Clause0), Written, Parts0), reverse(Parts0, Nearest),
    foldl(marked_argument(Clause0), Nearest, Marked, [], _),
    measure_as_complement(Clause0, Marked, Measured),
    partition(nominative_or_topic, Measured, Nominals, Adverbials),
    (   Nominals == [], select(All, Adverbials, Others), has(All, role, unmarked), plays(All, partitive)
    ->  Unmarked = [All]
    ;   Unmarked = Nominals, Others = Adverbials
    ),
    set(Clause0, [parts=Others], Clause1),
    second_subject(Clause1, Unmarked, Second, Unmarked1),
    unmarked_object(Clause1, Unmarked1, Object, Unmarked2),
    subject(Unmarked2, Subjects),
    append([Others, Second, Object, Subjects], Unordered),
    sort(id, @=<, Unordered, Parts1),
    dative_subject(Clause0, Parts1, Parts),
    set(Clause0, [parts=Parts], Clause).

% The marker that a phrase lacks: 서로(와) 싸우다, and 그 섬(에)은 배로 갈 수 있다, as a place does not go.
with_lost_marker(Clause, Part0, Part) :-
    (   has(Part0, word, 서로), has(Part0, marker, none), \+ is_adjective(Clause), sense(Clause, Sense),
        sense_slot(Sense, 와, _, _), \+ transitive(Sense)
    ->  set(Part0, [role=oblique, marker=case(와)], Part)
    ;   has(Part0, marker, relation(until)), has(Part0, kind, common),
        \+ class_in(Part0, [time, place, event, quantity]),
        sense(Clause, Sense), transitive(Sense), \+ sense_is(Sense, motion), \+ operator(Clause, passive),
        \+ ( part(Clause, Role, Other),
             ( memberchk(Role, [object, quotation]) ; has(Other, marker, case(부터))
             ; has(Other, marker, relation(from)) ) )
    ->  add(Part0, focus, [even], Even), set(Even, [role=object, marker=case(obj)], Part)
    ;   has(Part0, word, 이에), has(Part0, role, adverb), \+ has(Part0, comma), sense(Clause, Sense),
        sense_slot(Sense, 에, _, _), \+ ( part(Clause, _, Own), has(Own, marker, case(에)) ),
        first_sense(이것, [pron], This)
    ->  set(Part0, [type=thing, kind=pronoun, word=이것, sense=This, role=oblique, marker=case(에)], Part)
    ;   has(Clause, word, 같), has(Part0, role, unmarked), has(Part0, focus, []), has(Part0, id, Id),
        has(Clause, id, Next), Next =:= Id + 1, \+ part(Clause, oblique, _), \+ plays(Part0, partitive)
    ->  set(Part0, [role=oblique, marker=case(와), likened=true], Part)
    ;   has(Part0, role, topic), \+ operator(Clause, passive), class_in(Part0, [place, activity]),
        (   class_in(Clause, [go, come, enter]), \+ class_in(Part0, [country, route, water, activity]) -> true
        ;   class_of(Clause, participate), \+ class_of(Part0, territory)
        ),
        operator(Clause, Modal), memberchk(Modal, [can, should, prohibited, permitted])
    ->  set(Part0, [role=oblique, marker=case(에)], Part)
    ;   Part = Part0
    ).

marked_argument(Clause, Part0, Part, Taken, Taken1) :-
    (   has(Part0, role, Role), memberchk(Role, [object, oblique, complement]),
        \+ part(Part0, absolute, _),
        \+ ( has(Part0, ending, nominal(activity)), has(Part0, marker, case(로)), \+ is_adjective(Clause) ),
        (   marker_slot(Part0, Slot)
        ;   visited(Clause, Part0), Slot = obj
        ;   subject_matter(Clause, Part0, Slot)
        ),
        \+ memberchk(Slot, Taken), accepts(Clause, Slot, Part0)
    ->  set(Part0, [slot=Slot], Part), Taken1 = [Slot|Taken]
    ;   Part = Part0, Taken1 = Taken
    ).

% 문제에 대해 논의하다 is 문제를 논의하다.
subject_matter(Clause, Part, Slot) :-
    has(Part, marker, relation(about)), \+ part(Clause, object, _), \+ part(Clause, quotation, _),
    sense(Clause, Sense),
    (   sense_slot(Sense, obj, Preposition, _),
        (   Preposition \== []
        ;   sense_is_any(Sense, [examine, criticise, praise])
        ;   has(Clause, word, Word), in_group(Word, matter_as_object)
        )
    ->  Slot = obj
    ;   sense_slot(Sense, 에, [Own], _), memberchk(Own, [on, with, for, of]), Slot = 에
    ).

% 서울에 방문하다 is 서울을 방문하다.
visited(Clause, Place) :-
    has(Place, marker, case(에)), class_in(Place, [place, software, website]), \+ part(Clause, object, _),
    has(Clause, word, Word), in_group(Word, goal_as_object).

% 10분 걸린다, 3년 됐다: a bare measure right before the predicate fills its slot for 이/가.
measure_as_complement(Clause, [Measure0|Parts], [Measure|Parts]) :-
    has(Measure0, kind, quantity), has(Measure0, role, unmarked), sense(Clause, Sense),
    sense_slot(Sense, 가, _, _), \+ sense_is(Sense, have), !,
    set(Measure0, [role=complement, slot=가], Measure).
measure_as_complement(_, Parts, Parts).

marker_slot(Part, Slot) :-
    has(Part, marker, Marker),
    (   Marker = case(Own) -> ( Slot = Own ; stands_in(Own, Slot) )
    ;   Marker == complement -> Slot = 가
    ;   Marker = conjunction(_) -> Slot = 와
    ;   Marker = relation(Meaning) -> stands_in(Meaning, Slot)
    ).

stands_in(에, 에게). stands_in(에게, 에). stands_in(from, 에서). stands_in(from, 부터). stands_in(as, 로).
stands_in(부터, 에서).

accepts(Clause, Slot, Part) :-
    sense(Clause, Sense), sense_slot(Sense, Slot, _, Fillers),
    (   memberchk(Slot, [obj, 가]) -> true
    ;   Fillers \== []
    ->  has(Part, candidates, Candidates), member(candidate(_, Filler, _), Candidates),
        ( fits(Filler, Fillers, _) ; sense_feature(Filler, guessed(_)) ; has(Part, kind, pronoun) ), !
    ;   \+ ( memberchk(Slot, [에, 에게, 에서]), class_in(Part, [time, time_unit]) ),
        \+ ( Slot == 로, occasion(Clause, Part) ),
        \+ ( Slot == 로, ( has(Part, per) ; has(Part, word, Noun), in_group(Noun, noun_of_manner) ) ),
        \+ ( Slot == 로, class_in(Part, [tool, weapon, vehicle, body_part]), sense_slot(Sense, 로, [Word], _),
             ( memberchk(Word, [into, to, for]) ; Word == as, class_of(Part, body_part) ) ),
        \+ ( Slot == 에게, has(Part, marker, case(에)), \+ class_in(Part, [agent, country]) ),
        \+ ( Slot == 에게, operator(Clause, passive),
             \+ sense_is_any(Sense, [transaction, communication, send]) )
    ).

%!  occasion(+Clause, +Part) is semidet.
%   Part names an event and stands before the subject: with 로 it is the cause.
occasion(Clause, Part) :-
    has(Part, kind, common), has(Part, word, Noun), atom_concat(Noun, 하, Stem), first_sense(Stem, [verb], _),
    part(Clause, Role, Subject), memberchk(Role, [subject, topic]), precedes(Part, Subject), !.

%!  nominative_or_topic(+Part) is semidet.
%   Part could be a subject.
nominative_or_topic(Part) :-
    has(Part, role, Role),
    (   memberchk(Role, [subject, topic]) -> true
    ;   Role == unmarked, \+ adverbial_noun(Part)
    ).

adverbial_noun(Part) :-
    \+ is_clause(Part), class_in(Part, [time, time_unit]),
    (   has(Part, focus, []) -> true
    ;   has(Part, word, 때), part(Part, determiner, _) -> true
    ;   sense(Part, Sense), says_when(Part, Sense)
    ),
    !.
adverbial_noun(Part) :- has(Part, word, 조금), \+ part(Part, _, _), !.
adverbial_noun(Part) :- plays(Part, adverb), \+ ( class_of(Part, place), holds(Part, focus, topic) ), !.
adverbial_noun(Part) :-
    has(Part, focus, []), has(Part, kind, common), \+ part(Part, _, _), \+ class_of(Part, entity),
    ( sense_has(Part, mod(_)) ; sense_has(Part, 적(_)) ), has(Part, before_derived_verb), !.
adverbial_noun(Part) :-
    has(Part, kind, quantity), \+ ( has(Part, bare_number), holds(Part, focus, only) ),
    \+ holds(Part, focus, nothing_but), \+ holds(Part, focus, also), !.
adverbial_noun(Part) :-
    has(Part, focus, []), has(Part, word, Word), memberchk(Word, [모두, 전부, 각각, 서로, 대부분, 둘다]),
    \+ part(Part, _, _), !.
adverbial_noun(Part) :-
    has(Part, type, thing), has(Part, focus, Focus), subtract(Focus, [every], []),
    (   Focus \== [] -> true
    ;   has(Part, comma) -> true
    ;   part(Part, adnominal, _), has(Part, word, Word), in_group(Word, content_noun) -> true
    ;   has(Part, word, Word), \+ has(Part, kind, pronoun), \+ part(Part, _, _), first_sense(Word, [adv], _)
    ).

%!  open_slot(+Clause, +Slot) is semidet.
open_slot(Clause, Slot) :-
    sense(Clause, Sense), sense_slot(Sense, Slot, _, _),
    \+ ( part(Clause, _, Part), has(Part, slot, Slot) ),
    \+ ( Slot == obj, ( operator(Clause, passive) ; part(Clause, quotation, _) ) ).

second_subject(Clause, [Nearest|Others], [Second], Others) :-
    (   open_slot(Clause, 가)
    ->  Slot = 가,
        (   Others == [], has(Nearest, role, topic)
        ->  (   class_of(Clause, need) -> \+ class_in(Nearest, [agent, animal, plant, territory])
            ;   sense_has(Clause, copula), \+ has(Nearest, kind, pronoun)
            )
        ;   true
        )
    ;   open_slot(Clause, obj), has(Nearest, role, subject),
        ( operator(Clause, want) ; is_adjective(Clause) ), ( Others \== [] ; \+ class_of(Nearest, agent) ),
        Slot = obj
    ),
    !,
    set(Nearest, [role=complement, slot=Slot], Second).
second_subject(_, Unmarked, [], Unmarked).

unmarked_object(Clause, Unmarked0, [Object], Unmarked) :-
    open_slot(Clause, obj), \+ operator(Clause, easy), \+ operator(Clause, difficult),
    \+ operator(Clause, worth), select(Phrase, Unmarked0, Unmarked), \+ has(Phrase, role, subject),
    \+ ( operator(Clause, explanatory), has(Phrase, role, topic),
         ( is_clause(Phrase) ; has(Phrase, word, 일)
         ; class_in(Phrase, [method, goal, problem, plan, role, duty, desire]) ) ),
    \+ ( has(Phrase, role, topic), operator(Clause, Operator),
         memberchk(Operator, [causative, enabling, intended, reportive, signifying]) ),
    (   Unmarked \== []
    ->  \+ ( class_in(Phrase, [attribute, quantity]), member(Amount, Unmarked), has(Amount, kind, quantity) ),
        \+ ( class_of(Phrase, agent), \+ ( member(Other, Unmarked), class_of(Other, agent) ) )
    ;   has(Phrase, role, unmarked), has(Phrase, focus, []), has(Phrase, word, Word),
        memberchk(Word, [나, 저, 우리]), has(Clause, ending, final(_, spoken)),
        (   operator(Clause, benefactive)
        ;   part(Clause, adverb, Please), has(Please, word, 좀), has(Clause, operators, Own),
            subtract(Own, [honorific, completive], [])
        )
    ->  true
    ;   has(Phrase, role, unmarked), has(Phrase, focus, []),
        ( class_of(Phrase, language) ; part(Phrase, adnominal, _), has(Clause, ending, final(_, spoken)) )
    ->  true
    ;   has(Phrase, role, unmarked), has(Phrase, focus, []), has(Phrase, kind, common),
        class_of(Phrase, animal),
        class_in(Clause, [perception, handling, transaction, like, social])
    ->  true
    ;   \+ class_in(Phrase, [agent, animal, territory]), \+ plays(Phrase, partitive),
        \+ ( has(Phrase, role, topic), class_in(Clause, [motion, happening, state]),
             \+ ( is_clause(Phrase), class_of(Clause, know) ),
             \+ ( operator(Clause, can), class_of(Clause, end) ) ),
        \+ has(Phrase, kind, name), \+ has(Phrase, kind, literal),
        \+ ( has(Phrase, role, topic),
             \+ ( is_clause(Phrase), class_of(Clause, cognition) ),
             \+ ( sense(Clause, Deed), \+ has(Clause, ending, link(_)),
                  ( needs_doer(Deed)
                  ; part(Clause, link, First), part(First, subject, Doer), class_of(Doer, agent) ),
                  forall(part(Clause, link, Linked), precedes(Linked, Phrase)) ),
             ( part(Clause, link, _) ; has(Clause, ending, link(_))
             ; has(Phrase, kind, pronoun), has(Phrase, word, 이) ) )
    ),
    !,
    set(Phrase, [role=object, slot=obj], Object).
unmarked_object(_, Unmarked, [], Unmarked).

subject([], []).
subject([Nearest|Others], [Subject|Themes]) :-
    (   has(Nearest, role, unmarked), has(Nearest, focus, []), select(Marked, Others, Rest),
        \+ has(Marked, role, unmarked)
    ->  Chosen = Marked, set(Nearest, [role=measure], Measure), Themes = [Measure|Outer], Left = Rest
    ;   Chosen = Nearest, Themes = Outer, Left = Others
    ),
    set(Chosen, [role=subject, slot=subject], Subject),
    maplist([Phrase, Theme]>>set(Phrase, [role=theme], Theme), Left, Outer).

% 나에게 돈이 필요하다: the one who has or needs is marked 에게.
dative_subject(Clause, Parts0, Parts) :-
    sense(Clause, Sense), sense_is_any(Sense, [have, need]), sense_slot(Sense, 가, _, _),
    \+ ( member(Part, Parts0), has(Part, slot, subject) ),
    append(Before, [Dative|After], Parts0), \+ has(Dative, slot),
    (   has(Dative, marker, case(에게))
    ;   has(Dative, marker, case(에)), holds(Dative, focus, topic), \+ class_of(Dative, time)
    ),
    !,
    set(Dative, [role=subject, slot=subject], Subject),
    append(Before, [Subject|After], Parts).
% 이 방법에는 한계가 있다: an idiom has used up the subject, and the place is what it describes.
dative_subject(Clause, Parts0, Parts) :-
    is_adjective(Clause), \+ ( member(Part, Parts0), has(Part, slot, subject) ),
    once(( member(Idiom, Parts0), has(Idiom, role, idiom) )), append(Before, [Place|After], Parts0),
    \+ has(Place, slot), has(Place, marker, case(에)), holds(Place, focus, topic), \+ class_of(Place, time),
    !,
    set(Place, [role=subject, slot=subject], Subject), append(Before, [Subject|After], Parts).
% 정부에서는 … 발표했다: an organisation acts "at" itself.
dative_subject(Clause, Parts0, Parts) :-
    \+ ( member(Part, Parts0), has(Part, slot, subject) ), class_of(Clause, action),
    \+ class_in(Clause, [motion, happening, bodily]), \+ passive(Clause),
    once(( member(Other, Parts0), has(Other, role, Role), memberchk(Role, [object, quotation]) )),
    append(Before, [Body|After], Parts0), \+ has(Body, slot), has(Body, marker, case(에서)),
    (   class_of(Body, organisation)
    ->  ( holds(Body, focus, topic) ; class_in(Body, [government, company, party, court, media]) )
    ;   class_in(Body, [building, country, city]), has(Clause, operators, Own),
        subtract(Own, [not, emphatic, progressive], []),
        class_in(Clause, [receive, sell, give, request, allow, prevent]), part(Body, _, Many),
        has(Many, word, Word),
        memberchk(Word, [대부분, 많, 일부, 모든, 몇몇])
    ->  true
    ;   holds(Body, focus, topic), has(Body, word, Word), memberchk(Word, [책, 연구, 논문, 보고서, 장, 글, 문서])
    ),
    !,
    set(Body, [role=subject, slot=subject], Subject),
    append(Before, [Subject|After], Parts).
dative_subject(_, Parts, Parts).
