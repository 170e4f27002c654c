:- encoding(utf8).
:- module(case_frames, [with_case_frame/3]).
/** <module> Choosing a predicate's sense by its case frame

Every sense, and every collocation that the clause could be, is tried against the phrases present.
A sense gains for each slot that is filled, and more where the filler is of the class that it names;
it loses for an object that it cannot take. The best sense gives each phrase its role, and may in
turn choose among a noun's senses: 배 is a pear where it is eaten.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module(arguments).
:- use_module(collocations).
:- use_module(gaps).
:- use_module(normalisation).
:- use_module(postpositions).

%!  with_case_frame(+Clause0, +Modified, -Clause) is det.
with_case_frame(Clause0, Modified, Clause) :-
    normalised(Clause0, Clause1),
    findall(Key-Analysis,
            ( interpretation(Clause1, Modified, Base, Sense, Reason, Trial),
              scored(Trial, Modified, Sense, Base, Reason, Score, Analysis0),
              Key is -Score, summary(Analysis0, Analysis) ),
            Scored),
    keysort(Scored, [_-Best|_]),
    restored(Clause1, Best, Chosen),
    with_voice(Chosen, Clause2),
    with_adjunct_roles(Clause2, Clause).

% 건설 중이다 and 사용 가능하다 show no voice: they are passive if a thing is all that they have.
with_voice(Clause0, Clause) :-
    has(Clause0, voiceless), sense(Clause0, Sense), transitive(Sense), \+ sense_is(Sense, think),
    (   take_part(object, Clause0, Patient, Clause1)
    ->  \+ has(Patient, marker, case(obj)), \+ part(Clause0, subject, _)
    ;   take_part(subject, Clause0, Patient, Clause1), \+ class_of(Patient, agent)
    ),
    !,
    set(Patient, [role=subject, slot=subject], Subject), add_part(Subject, Clause1, Clause2),
    has(Clause0, operators, Operators), set(Clause2, [operators=[passive|Operators]], Clause3),
    ( has(Patient, type, gap) -> set(Clause3, [gap=subject], Clause) ; Clause = Clause3 ).
with_voice(Clause, Clause).

% Only the choices are copied out of findall/3, and not the frames under them.
summary(Clause, Summary) :-
    parts(Clause, Parts),
    maplist([Part, Top]>>unset(Part, parts, Top), Parts, Tops),
    set(Clause, [parts=Tops], Summary).

restored(Original, Summary, Clause) :-
    parts(Original, Originals), parts(Summary, Tops),
    maplist(restored_part(Originals), Tops, Parts),
    set(Summary, [parts=Parts], Clause).

restored_part(Originals, Top, Part) :-
    (   has(Top, id, Id), member(Original, Originals), has(Original, id, Id), \+ has(Top, type, gap)
    ->  carry([parts], Original, Top, Part)
    ;   Part = Top
    ).

%!  interpretation(+Clause, +Modified, -Base, -Sense, -Reason, -Trial) is multi.
interpretation(Clause, _, Base, Sense, collocation, Trial) :-
    parts(Clause, Parts),
    collocates(Parts, Members, Bonus),
    collocation_senses(Members, Clause, Senses),
    nth0(Rank, Senses, Listed),
    (   member(Member, Members), part(Member, adnominal, _), \+ keeps_noun(Listed), member(Other, Senses),
        keeps_noun(Other)
    ->  Base is Bonus - 20 * Rank - 45                   % 맛있는 밥을 먹다 is not "eat deliciously"
    ;   Base is Bonus - 20 * Rank
    ),
    (   operator(Clause, passive), Listed = sense(Key, verb, [Verb|Template0], Class, Features),
        selectchk(noun(_), Template0, slot(obj, [], []), Template), \+ transitive(Listed)
    ->  Sense = sense(Key, verb, [Verb|Template], Class, Features), Trial0 = Clause    % 결정이 내려졌다
    ;   Sense = Listed, with_collocates(Members, Sense, Clause, Trial0)
    ),
    with_polarity(Sense, Trial0, Trial).
interpretation(Clause, Modified, 60, Sense, collocation, Trial) :-
    Modified \== none, has(Clause, ending, adnominal(_)), \+ part(Clause, object, _),
    set(Modified, [marker=none], Noun),
    collocation_senses([Noun], Clause, [Sense|_]),
    sense_template(Sense, [_|Template]), memberchk(noun(_), Template), \+ sense_feature(Sense, it),
    with_polarity(Sense, Clause, Trial0),
    set(Trial0, [gap_slot=noun], Trial).
interpretation(Clause, Modified, Base, Sense, structure, Trial) :-
    has(Clause, word, Word), in_group(Word, existence), !,
    senses(있, [verb], Senses), member(Sense, Senses),
    (   sense_role(Sense, existence) -> Base = 0
    ;   sense_role(Sense, possession),
        (   (   possessor_at_hand(Clause),
              \+ ( Modified \== none, ( has(Modified, word, 곳) ; class_in(Modified, [direction, position]) ) )
            ;   Modified \== none, class_of(Modified, agent), part(Clause, _, Owned),
                nominative_or_topic(Owned)
            )
        ->  Base = 20
        ;   Base = -60
        )
    ),
    with_polarity(Sense, Clause, Trial).
interpretation(Clause, _, Base, Sense, Reason, Clause) :-
    has(Clause, candidates, Candidates),
    exclude([candidate(_, S, _)]>>sense_feature(S, role(_)), Candidates, Ordinary),
    (   Ordinary = [candidate(Top, _, _)|_], member(candidate(Score, Sense, Reason), Ordinary),
        plausibility(Clause, Sense, Gain), Base is Score - Top + Gain
    ;   member(candidate(_, Sense, _), Candidates), sense_feature(Sense, role([Role])),
        ( structural(Role, Clause) -> Base = 50 ; Base = -200 ), Reason = structure
    ).

keeps_noun(Sense) :- sense_template(Sense, Template), memberchk(noun(_), Template).

% Honour shown makes 들다 "eat", and what lives does not "happen".
plausibility(Clause, Sense, Gain) :-
    (   operator(Clause, honorific), sense_is(Sense, eat) -> Gain = 35
    ;   has(Clause, ending, link(manner)), has(Clause, operators, []), sense_part(Sense, adj),
        \+ part(Clause, object, _)
    ->  Gain = 20
    ;   sense_is(Sense, happening), \+ transitive(Sense), has(Clause, ending, final(Mood, spoken)),
        memberchk(Mood, [any, command, proposal]), has(Clause, operators, Operators),
        subtract(Operators, [honorific, want], []),
        \+ ( part(Clause, _, Part), nominative_or_topic(Part), \+ class_of(Part, human) )
    ->  Gain = -30
    ;   sense_is(Sense, occur), has(Clause, ending, nominal(_)),
        \+ ( part(Clause, _, Part), nominative_or_topic(Part) )
    ->  Gain = -25
    ;   sense_is(Sense, live), part(Clause, _, Part), nominative_or_topic(Part), class_of(Part, thing),
        \+ ( part(Clause, _, Other), nominative_or_topic(Other), \+ class_of(Other, thing) )
    ->  Gain = -40
    ;   sense_part(Sense, adj), operator(Clause, Operator),
        memberchk(Operator, [need, want, intend, decide, progressive, prohibited, feel_like, permitted])
    ->  Gain = -25
    ;   sense_is(Sense, occur), part(Clause, _, Part), nominative_or_topic(Part),
        class_in(Part, [human, animal]),
        \+ ( part(Clause, _, Other), nominative_or_topic(Other), \+ class_in(Other, [human, animal]) )
    ->  Gain = -25
    ;   Gain = 0
    ).

structural(reporting, Clause) :- part(Clause, quotation, _), \+ structural(naming, Clause).
structural(appearance, Clause) :-
    part(Clause, _, Part), ( has(Part, marker, relation(like)) ; has(Part, ending, link(manner)) ), !.
structural(distance, Clause) :-
    part(Clause, _, Part),
    (   has(Part, word, 멀리)
    ;   has(Part, kind, quantity), class_in(Part, [measure, time_unit]), has(Part, marker, none)
    ),
    part(Clause, _, Origin),
    (   has(Origin, marker, case(에서))
    ;   has(Origin, marker, relation(from))
    ;   has(Clause, ending, adnominal(_))
    ),
    !.
structural(naming, Clause) :-
    part(Clause, object, _),
    part(Clause, quotation, Quotation), sense_has(Quotation, copula), !.

with_polarity(Sense, Clause0, Clause) :-
    (   has(Clause0, word, 없), sense_key(Sense, Key), sub_atom(Key, _, 1, 0, 있)
    ->  has(Clause0, operators, Operators), set(Clause0, [operators=[not|Operators]], Clause)
    ;   Clause = Clause0
    ).

% 있다 is "have" where there is someone to have it.
possessor_at_hand(Clause) :-
    parts(Clause, Parts), include(nominative_or_topic, Parts, Nominals),
    (   Nominals = [Person, Anyone],
        ( has(Anyone, word, 아무) ; has(Anyone, count, 1), holds(Anyone, focus, also) ),
        has(Person, kind, common),
        part(Person, adnominal, _)
    ->  fail
    ;   Nominals = [_, _|_] -> true
    ;   Nominals = [Only], \+ holds(Only, focus, topic),
        (   member(Owner, Parts), has(Owner, marker, case(에게)) -> true
        ;   operator(Clause, honorific), has(Clause, word, Word), Word \== 계시, \+ class_of(Only, human)
        ->  true
        ;   \+ ( member(Place, Parts),
                 (   has(Place, role, oblique), \+ class_of(Place, time)
                 ;   class_in(Place, [place, where]), \+ has(Place, role, subject)
                 ) ),
            \+ is_clause(Only),
            (   has(Clause, ending, adnominal(_)) -> true
            ;   has(Clause, ending, Ending), memberchk(Ending, [final(_, spoken), nominal(_)]),
                \+ class_of(Only, human), \+ has(Only, kind, pronoun)
            )
        )
    ).

collocates(Parts, Members, Bonus) :-
    append(_, [First|After], Parts),
    length(After, Distance), Distance =< 2,
    (   After = [Second|_], \+ part(Second, _, _), Members = [First, Second], Bonus = 90
    ;   Members = [First], Bonus is 70 - 10 * Distance,
        ( has(First, type, modifier) -> Distance =:= 0 ; true )
    ).

% A noun in braces stays a noun. Otherwise the idiom absorbs it, if its modifiers can go elsewhere.
with_collocates(Members, Sense, Clause0, Clause) :-
    sense_template(Sense, Template),
    parts(Clause0, Parts0),
    maplist(as_collocate(Members, Template), Parts0, Parts),
    set(Clause0, [parts=Parts], Clause).

as_collocate(Members, Template, Part0, Part) :-
    (   has(Part0, id, Id), member(Member, Members), has(Member, id, Id)
    ->  \+ part(Part0, conjunct, _),
        (   memberchk(noun(_), Template), Members = [_]
        ->  set(Part0, [role=collocate, slot=noun], Part)
        ;   parts(Part0, Modifiers), maplist(can_move(Template), Modifiers), \+ has(Part0, plural),
            set(Part0, [role=idiom], Part)
        )
    ;   Part = Part0
    ).

can_move(Template, Modifier) :-
    has(Modifier, role, Role),
    (   Role == adverb -> true
    ;   Role == determiner -> plays(Modifier, negative)
    ;   Role == adnominal
    ->  is_adjective(Modifier), \+ ( part(Modifier, Inner, _), \+ memberchk(Inner, [adverb, subject]) )
    ;   Role == genitive, memberchk(slot(의, _, _), Template) -> true
    ;   memberchk(Role, [compound, genitive]), memberchk(slot(obj, _, _), Template),
        \+ has(Modifier, kind, pronoun)
    ).

scored(Clause0, Modified, Sense, Base, Reason0, Score, Clause) :-
    set(Clause0, [sense=Sense], Clause1),
    with_arguments(Clause1, Clause2),
    with_gap(Clause2, Modified, Clause3),
    parts(Clause3, Parts0),
    ( operator(Clause3, passive) -> as_passive(Sense, Selecting) ; Selecting = Sense ),
    foldl(part_score(Selecting), Parts0, Parts, Base-Reason0, Sum-Reason),
    unfilled_cost(Clause3, Sense, Cost),
    Score is Sum - Cost,
    set(Clause3, [parts=Parts, reason=Reason], Clause).

% What a sense asks of its object, its passive asks of its subject.
as_passive(Sense, Passive) :-
    (   sense_slot(Sense, obj, _, Fillers), Fillers \== []
    ->  Sense = sense(Key, Part, Template, Class, Features),
        Passive = sense(Key, Part, Template, Class, [subj(Fillers)|Features])
    ;   Passive = Sense
    ).

part_score(Sense, Part0, Part, Sum0-Reason0, Sum-Reason) :-
    (   named_actor(Sense, Part0, Part) -> Gain = 0, Reason = Reason0
    ;   restriction(Sense, Part0, Fillers, Filled)
    ->  (   Fillers == [] -> Gain = Filled, Part = Part0, Reason = Reason0
        ;   best_filler(Part0, Fillers, Fit, Part)
        ->  Gain is Filled + Fit, has(Part, word, Word),
            ( Reason0 == collocation -> Reason = Reason0 ; Reason = frame(Word) )
        ;   ( vague(Part0) -> Gain is Filled - 4 ; Gain is Filled - 22 ), Part = Part0, Reason = Reason0
        )
    ;   Part = Part0, Reason = Reason0, misfit(Sense, Part0, Gain)
    ),
    Sum is Sum0 + Gain.

% 철수 is a withdrawal, but whoever does something is a person.
named_actor(Sense, Part0, Part) :-
    ( has(Part0, slot, subject) ; has(Part0, marker, case(에게)) ), has(Part0, kind, common),
    \+ class_of(Part0, entity), sense_is_any(Sense, [action, mental]), \+ sense_is(Sense, happening),
    has(Part0, candidates, Candidates), member(candidate(_, Name, _), Candidates), sense_is(Name, given_name),
    !, set(Part0, [sense=Name, kind=name, reason=governed], Part).

vague(Part) :- ( has(Part, kind, pronoun) ; sense_has(Part, guessed(_)) ; is_clause(Part) ), !.

restriction(Sense, Part, Fillers, Filled) :-
    has(Part, slot, Slot),
    (   Slot == subject
    ->  ( sense_feature(Sense, subj(Fillers)) -> true ; Fillers = [] ), Filled = 0
    ;   sense_slot(Sense, Slot, _, Fillers)
    ->  (   has(Part, type, gap)
        ->  (   memberchk(Slot, [obj, 가]) -> ( class_of(Part, territory) -> Filled = -25 ; Filled = 10 )
            ;   Filled = -15
            )
        ;   Slot == obj -> Filled = 10
        ;   Slot == 가 -> Filled = 8
        ;   Filled = 24
        )
    ).

misfit(Sense, Part, Gain) :-
    (   has(Part, role, object) -> ( class_of(Part, time) -> Gain = -5 ; Gain = -45 )
    ;   has(Part, role, quotation)
    ->  (   sense_is_any(Sense, [communication, cognition]), \+ sense_slot(Sense, obj, _, [_|_]) -> Gain = 40
        ;   sense_is_any(Sense, [say, think, call]) -> Gain = 30
        ;   Gain = 0
        )
    ;   has(Part, role, theme) -> Gain = -12
    ;   has(Part, role, circumstance) -> Gain = -20
    ;   Gain = 0
    ).

best_filler(Part0, Fillers, Gain, Part) :-
    has(Part0, candidates, [candidate(Top, _, _)|Others]), \+ is_clause(Part0),
    sense(Part0, Current),
    (   sense_is_any(Current, Fillers) -> Part = Part0, Loss = 0
    ;   member(candidate(Score, Other, _), Others), sense_is_any(Other, Fillers), \+ sense_part(Other, name),
        \+ ( has(Part0, slot, subject), \+ fits(Other, Fillers, word), \+ has(Part0, reason, commonest) )
    ->  set(Part0, [sense=Other, reason=governed], Part),
        (   has(Part0, slot, subject), \+ fits(Other, Fillers, word) -> Loss = 45
        ;   Loss is min(25, (Top - Score) // 2)
        )
    ;   fits(Current, Fillers, word) -> Part = Part0, Loss = 0
    ),
    ( fits(Current, Fillers, word) -> Gain = 50 ; Gain is 34 - Loss ).

unfilled_cost(Clause, Sense, Cost) :-
    parts(Clause, Parts),
    aggregate_all(sum(Each),
                  ( member(Slot-Usual, [obj-16, 가-30, 로-3, 에-3, 와-3]),
                    sense_slot(Sense, Slot, _, Fillers),
                    ( Fillers \== [], Usual < 16 -> Each = 14 ; Each = Usual ),
                    \+ ( member(Part, Parts), has(Part, slot, Slot) ),
                    \+ ( Slot == obj, ( operator(Clause, passive) ; part(Clause, quotation, _) ) ) ),
                  Cost).
