:- encoding(utf8).
:- module(transfer_genitives, [genitive/5, of_phrase/5, countable_whole/2]).
/** <module> 의 as a possessor, a modifier or an of-phrase
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(apposition, [enumerates/2]).
:- use_module(compounds, [action_preposition/2, verb_of/2]).
:- use_module(noun_phrases).
:- use_module(positions).
:- use_module(quantities).
:- use_module(words).

%!  genitive(+Part, +Noun, +Env, +Phrase0, -Phrase) is det.
genitive(Part0, Frame, Env, Phrase0, Phrase) :-
    has(Part0, at, At),
    (   is_clause(Part0) -> of_phrase(Part0, Frame, Env, Phrase0, Phrase)
    ;   ( has(Frame, count, fraction(_, _)) ; has(Frame, kind, quantity), class_of(Frame, rate) ),
        class_in(Part0, [human, animal, artefact])
    ->  countable_whole(Part0, Whole), of_phrase(Whole, Frame, Env, Phrase0, Phrase1),
        set(Phrase1, [agreement=plural], Phrase)
    ;   has(Part0, kind, common), sense(Part0, Sense), sense_template(Sense, [oneself])
    ->  agreeing(Env, 'one\'s', Own), determined(from(At, [Own, own]), open, Phrase0, Phrase)
    ;   has(Frame, word, 나이), plays(Part0, age), has(Part0, hedges, [])
    ->  count_words(Part0, Env, Words, _), add(Phrase0, after, [of, from(At, Words)], Phrase1),
        set(Phrase1, [article=the, counted=singular], Phrase)
    ;   has(Part0, kind, common), class_of(Part0, rank), \+ part(Part0, _, _), sense(Part0, Sense),
        sense_template(Sense, Template),
        ( Template = [the, _|_] ; Template = [_, _|_], sense_has(Part0, the) )
    ->  noun_phrase(Part0, object, Env, Words), determined(Words, open, Phrase0, Phrase)
    ;   has(Part0, word, Word), memberchk(Word, [수, 양]), parts(Part0, [Many]), has(Many, word, Size),
        memberchk(Size-Adjective, [많-large, 적-small]), \+ part(Many, adverb, _), \+ has(Phrase0, number)
    ->  english(Part0, Env, Words), has(Many, at, Own),
        determined([a, from(Own, Adjective), from(At, Words), of], plural, Phrase0, Phrase)
    ;   has(Part0, word, Word), memberchk(Word-Words, [소수-[a, few], 극소수-[very, few]]), \+ part(Part0, _, _),
        \+ has(Phrase0, number)
    ->  determined(from(At, Words), plural, Phrase0, Phrase)
    ;   has(Frame, word, 배), has(Frame, kind, quantity)
    ->  noun_phrase(Part0, object, Env, Words),
        ( class_in(Part0, [quantity, attribute]) -> Of = [] ; Of = [that, of] ),
        add(Phrase0, after, [Of, Words], Phrase)
    ;   enumerates(Part0, Frame)
    ->  noun_phrase(Part0, object, Env, Words), add(Phrase0, after, [',', Words, ','], Phrase)
    ;   nationality(Part0, Frame, Text)
    ->  words(Text, Words), value(Phrase0, compound, [], Inner),
        set(Phrase0, [compound=[from(At, Words), Inner], named=true], Phrase)
    ;   age_limit(Part0, Words)
    ->  after(from(At, Words), limited, Phrase0, Phrase1),
        ( has(Frame, marker, complement) -> Phrase = Phrase1
        ; set(Phrase1, [article=a, counted=plural], Phrase) )
    ;   plays(Part0, partitive), \+ part(Part0, _, _)
    ->  english(Part0, Env, Words), determined(from(At, Words), plural, Phrase0, Phrase)
    ;   has(Part0, kind, quantity), \+ part(Part0, _, _), \+ has(Frame, kind, quantity),
        ( has(Part0, ordinal) ; plays(Part0, ordinal) ; plays(Part0, age) )
    ->  quantity_modifier(Part0, Env, Words), before(Words, [qualified=true], Phrase0, Phrase)
    ;   has(Part0, kind, quantity), \+ part(Part0, _, _), class_of(Part0, time_unit)
    ->  quantity_phrase(Part0, Env, Words), determined([Words, of], open, Phrase0, Phrase)
    ;   has(Part0, word, Kind), \+ has(Phrase0, number), \+ part(Part0, genitive, _),
        (   in_group(Kind, kind_noun) -> true
        ;   part(Part0, count, Count), has(Count, bare_number),
            class_in(Part0, [quantity, container, part, group, product])
        )
    ->  (   part(Part0, determiner, _)
        ->  ( sense_has(Frame, mass), \+ has(Part0, plural) -> set(Part0, [singular=true], Sort)
            ; Sort = Part0 )
        ;   part(Part0, adnominal, Varied), has(Varied, word, Word), memberchk(Word, [다양하, 많, 다르, 수많])
        ->  set(Part0, [introduced=true, plural=true], Sort)
        ;   set(Part0, [introduced=true], Sort)
        ),
        noun_phrase(Sort, object, Env, Words), determined([Words, of], open, Phrase0, Phrase1),
        ( has(Words, number, plural) -> Agreement = [agreement=plural] ; Agreement = [] ),
        set(Phrase1, [measured=true|Agreement], Phrase2),
        (   Agreement \== [], \+ has(Phrase2, counted) -> set(Phrase2, [counted=plural], Phrase)
        ;   Phrase = Phrase2
        )
    ;   has(Part0, kind, common),
        ( sense_has(Part0, mod(Text)) -> true ; english(Part0, Env, [Text]), unique(Text) ),
        \+ part(Part0, _, _), \+ class_in(Part0, [entity, place, system])
    ->  words(Text, Words),
        ( Words = [Word], unique(Word) -> Features = [definite=true] ; Features = [qualified=true] ),
        before(from(At, Words), Features, Phrase0, Phrase)
    ;   has(Part0, kind, common), sense_has(Part0, mod(Word)), unique(Word),
        parts(Part0, Nouns), append(Front, [Last], Nouns), maplist(with_role(compound), Nouns)
    ->  foldl(add_part, Front, Last, Scope0), set(Scope0, [role=location], Scope), adjunct(Scope, Env, Where),
        before(from(At, Word), [definite=true], Phrase0, Phrase1), add(Phrase1, after, [Where], Phrase)
    ;   \+ has(Phrase0, number), \+ has(Phrase0, possessed), possessor(Part0, Frame),
        \+ ( part(Frame, determiner, Own), \+ has(Part0, kind, pronoun), \+ plays(Own, adjective),
             \+ is_adjective(Own) )
    ->  (   has(Part0, kind, pronoun), \+ plays(Part0, partitive)
        ->  noun_phrase(Part0, possessive, Env, Words)
        ;   ( has(Part0, plural) -> Part = Part0 ; set(Part0, [singular=true, owner=true], Part) ),
            noun_phrase(Part, object, Env, Owner), Words = [Owner, possessive]
        ),
        (   ( has(Part0, plural) ; sense_has(Part0, plural) ), sense(Frame, Owned),
            sense_template(Owned, [Each]), in_group(Each, one_each)
        ->  Number = plural
        ;   Number = open
        ),
        determined(Words, Number, Phrase0, Phrase1), set(Phrase1, [possessed=true], Phrase)
    ;   of_phrase(Part0, Frame, Env, Phrase0, Phrase)
    ).

% "The US president", and not "the United States' president".
nationality(Part, Frame, Adjective) :-
    sense_has(Part, mod(Adjective)), \+ part(Part, _, _), \+ has(Part, notes), \+ has(Part, plural),
    \+ has(Frame, kind, name), \+ class_in(Frame, [place, portion]), \+ follows_with_of(Frame),
    has(Part, kind, name), class_in(Part, [country, organisation]),
    ( sense_has(Part, the) ; part(Frame, count, _) ), !.
nationality(Part, Frame, human) :-
    has(Part, word, 인간), \+ part(Part, _, _), \+ has(Part, plural), has(Frame, kind, common),
    \+ follows_with_of(Frame).

follows_with_of(Frame) :-
    (   has(Frame, word, Word), ( in_group(Word, of_many) ; in_group(Word, of_owner) )
    ;   sense(Frame, Sense), sense_template(Sense, Template), memberchk(of, Template)
    ),
    !.

possessor(Part, _) :-
    has(Part, kind, pronoun), \+ part(Part, conjunct, _), \+ class_of(Part, place), \+ plays(Part, partitive),
    !.
possessor(Part, Frame) :-
    \+ has(Part, notes), \+ has(Frame, kind, name), \+ follows_with_of(Frame),
    forall(part(Part, Role, Inner),
           (   Role == genitive -> ( plays(Inner, personal) ; plays(Inner, reflexive) )
           ;   Role == determiner -> \+ has(Inner, word, 모든)
           ;   Role == compound, \+ has(Inner, word, 오늘날)
           )),
    \+ has(Part, word, 명),
    (   class_in(Part, [human, animal]) -> weight(Part, Weight), Weight =< 3
    ;   has(Part, kind, name)
    ->  \+ class_in(Frame, [place, portion, people]),
        \+ ( class_of(Part, place), has(Frame, plural), class_of(Frame, human) ),
        \+ ( sense_has(Part, the), class_of(Part, place) ),
        weight(Part, Weight), Weight =< 2
    ;   class_of(Part, organisation) -> weight(Part, Weight), Weight =< 2
    ;   class_of(Part, time), sense_has(Part, bare), \+ part(Part, conjunct, _), \+ class_of(Part, daypart)
    ).

of_phrase(Part0, Frame, Env, Phrase0, Phrase) :-
    (   has(Frame, word, Word), in_group(Word, of_many), has(Part0, kind, common), \+ sense_has(Part0, the),
        \+ sense_has(Part0, mass), \+ part(Part0, determiner, _), \+ class_of(Part0, time)
    ->  set(Part0, [plural=true, article=a], Part)
    ;   ( plays(Frame, partitive) ; has(Frame, word, 절반) ), class_in(Part0, [human, animal]),
        \+ class_of(Part0, people)
    ->  countable_whole(Part0, Many), set(Many, [partitioned=true], Part)
    ;   Part = Part0
    ),
    noun_phrase(Part, object, Env, Words),
    (   class_of(Frame, relation), \+ class_in(Frame, [result, influence]),
        ( part(Part, conjunct, _) ; part(Part, count, Two), has(Two, count, 2) )
    ->  Preposition = between
    ;   sense_has(Frame, of(Text)), \+ class_of(Part, agent),
        \+ doer(Part, Frame, Text) -> words(Text, Preposition)
    ;   has(Part, marker, case(의)), class_in(Part, [city, region, continent, district, area]),
        class_in(Frame, [incident, crime, war, condition, weather]), \+ verb_of(Frame, _)
    ->  Preposition = in
    ;   class_of(Part, territory), class_in(Frame, [entity, place]),
        \+ class_in(Frame, [ruler, official, position, direction, people]), has(Frame, id, Id)
    ->  Preposition = either(genitive(Id), [0-of, 20-in])
    ;   has(Part, role, whole), \+ class_of(Part, agent), action_preposition(Frame, Own) -> Preposition = Own
    ;   Preposition = of
    ),
    (   has(Part, kind, quantity), \+ has(Part, ordinal), \+ plays(Part, ordinal) -> Feature = qualified
    ;   Feature = restricted
    ),
    after([Preposition, Words], Feature, Phrase0, Phrase).

% 여론의 반발 is the public's, and 국가의 개입 the state's: neither is against or in them.
doer(Part, Frame, Preposition) :-
    has(Part, marker, case(의)),
    (   ( Preposition == against ; class_of(Part, country) ) -> true
    ;   has(Frame, word, Word), memberchk(Word, [저항, 영향, 반응, 공격, 위협, 압력])
    ).

countable_whole(Whole0, Whole) :-
    (   ( is_clause(Whole0) ; has(Whole0, kind, common), \+ sense_has(Whole0, mass) )
    ->  set(Whole0, [plural=true], Whole)
    ;   Whole = Whole0
    ).
