:- encoding(utf8).
:- module(transfer_adjuncts,
          [ adjunct/3,                  % +Part, +Env, -Phrase
            adverb_phrase/3,            % +Frame, +Env, -Phrase
            adjective_phrase/3,         % +Clause, +Env, -Phrase
            graded_words/4,             % +Frame, +Env, +Words0, -Words
            place_phrase/4,             % +Part, +Preposition, +Env, -Phrase
            at_home/1, degree/2, degree_adverb/1, manner_adverb/3, sum_of/2
          ]).
/** <module> Prepositional phrases, adverbs and degree
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/morphology').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).
:- use_module(links).
:- use_module(noun_phrases).

%!  adjunct(+Part, +Env, -Phrase) is det.
%   Part with the preposition that its role calls for.
adjunct(Part, Env, Phrase) :-
    has(Part, type, modifier), !,
    adverb_phrase(Part, Env, Adverb),
    (   has(Part, marker, Marker),
        memberchk(Marker-Preposition, [relation(until)-until, case(부터)-from, case(보다)-than])
    ->  Phrase = [Preposition, Adverb]
    ;   Phrase = Adverb
    ).
adjunct(Part, Env, Phrase) :-
    is_clause(Part), \+ has(Part, ending, nominal(_)), !, clause_phrase(Part, finite, Env, Phrase).
adjunct(Part, _, from(At, [a, little])) :-
    has(Part, word, 조금), has(Part, role, measure), \+ part(Part, _, _), !, has(Part, at, At).
adjunct(Part, Env, [For, Count, from(At, [in, a, row])]) :-           % 3년 연속
    has(Part, word, 연속), parts(Part, [Quantity]), has(Quantity, kind, quantity), \+ has(Part, slot), !,
    ( class_of(Quantity, time_unit) -> For = for ; For = [] ), has(Part, at, At),
    noun_phrase(Quantity, object, Env, Count).
adjunct(Part, _, from(At, Adverb)) :-
    has(Part, before_derived_verb), has(Part, role, measure), \+ part(Part, _, _),
    ( sense_has(Part, 적(Adjective)) ; sense_has(Part, mod(Adjective)) ), adverb_of(Adjective, Adverb), !,
    has(Part, at, At).
adjunct(Part, Env, Phrase) :-
    has(Part, ending, nominal(activity)), has(Part, marker, case(로)), !,
    clause_phrase(Part, infinitive, Env, Phrase).
adjunct(Part0, Env, [Outer, Inner]) :-                  % "than three years ago"
    has(Part0, inner, Meaning), !, has(Part0, role, Role), relation_words(Role, Outer),
    unset(Part0, inner, Plain), set(Plain, [role=Meaning], Part), adjunct(Part, Env, Inner).
adjunct(Part, Env, [from(At, than), Phrase, from(Own, combined)]) :-   % 모두를 합친 것보다
    has(Part, role, standard), sum_of(Part, Things), !, has(Part, at, Own), has(Part, last, At),
    noun_phrase(Things, object, Env, Phrase).
% 생각보다: "than expected".
adjunct(Part, _, from(At, [than, expected])) :-
    has(Part, role, standard), has(Part, word, Word), memberchk(Word, [생각, 예상, 기대]),
    \+ part(Part, _, _), !, has(Part, at, At).
% 30km 떨어진 곳에 is only "30 km away".
adjunct(Part, Env, Phrase) :-
    has(Part, word, Word), memberchk(Word, [곳, 지점, 거리, 위치]), has(Part, role, location),
    parts(Part, [Clause]), plays(Clause, distance), !,
    clause_phrase(Clause, participle, Env, Phrase).
adjunct(Part0, Env, [Length, from(At, Role), Event]) :-
    has(Part0, role, Role), memberchk(Role, [before, after]), class_in(Part0, [time_unit, duration, day]),
    anchor(Part0, Anchor, Part), !, noun_phrase(Part, object, Env, Length), has(Part, last, At),
    (   \+ is_clause(Anchor) -> noun_phrase(Anchor, object, Env, Event)
    ;   part(Anchor, subject, _)
    ->  value(Env, tense, present, Tense),
        ( Tense == past -> add(Anchor, operators, [past], Timed) ; Timed = Anchor ),
        clause_phrase(Timed, finite, Env, Event)
    ;   has(Anchor, operators, Operators0), subtract(Operators0, [past], Operators),
        set(Anchor, [operators=Operators], Bare), clause_phrase(Bare, gerund, Env, Event)
    ).
% "only by ship", "than we thought"
adjunct(Part0, Env, [from(At, Word), Phrase]) :-
    has(Part0, focus, Focus0), select(Word, Focus0, Focus), memberchk(Word, [only, even]),
    \+ has(Part0, role, with), \+ has(Part0, marker, none), \+ has(Part0, kind, quantity),
    \+ part(Part0, count, _), !,
    has(Part0, last, At), set(Part0, [focus=Focus], Part), adjunct(Part, Env, Phrase).
adjunct(Part0, Env, [from(At, Word), Phrase]) :-
    has(Part0, role, Role), memberchk(Role-Word, [standard-than, as_much_as-as]), has(Part0, gap, object),
    class_of(Part0, cognition), take_part(object, Part0, _, Part1), !, has(Part1, last, At),
    sense(Part1, sense(Key, Kind, [Verb|_], Class, _)),
    set(Part1, [sense=sense(Key, Kind, [Verb], Class, [])], Part),
    (   has(Env, formal, true), \+ part(Part, subject, _)
    ->  set(Part, [operators=[passive]], Passive), clause_phrase(Passive, participle, Env, Phrase)
    ;   clause_phrase(Part, finite, Env, Phrase)
    ).
adjunct(Part0, Env, [with, Object, as, Role]) :-
    take_part(absolute, Part0, Inner, Part), !,
    noun_phrase(Inner, object, Env, Object), noun_phrase(Part, object, Env, Role).
adjunct(Part0, Env0, Phrase) :-
    has(Part0, role, Role0), fragment_role(Role0, Part0, Role),
    preposition(Role, Part0, Preposition),
    ( Preposition == [] -> Env = Env0 ; set(Env0, [governor=preposition], Env) ),
    (   Role == means, \+ part(Part0, _, _) -> set(Part0, [article=none], Part)
    ;   Role == per -> set(Part0, [article=none, singular=true], Part)
    ;   Role == as -> set(Part0, [introduced=true], Part)
    ;   Part = Part0
    ),
    place_phrase(Part, Preposition, Env, Object),
    has(Part, last, At),
    (   Role == before, class_in(Part, [time_unit, duration])
    ->  ( has(Env, required, true) -> Phrase = [Object, from(At, [in, advance])]
        ; Phrase = [Object, from(At, ago)] )
    ;   Role == after, class_in(Part, [time_unit, duration])
    ->  ( has(Env, tense, future) -> Phrase = [from(At, in), Object] ; Phrase = [Object, from(At, later)] )
    ;   Phrase = [from(At, Preposition), Object]
    ).

sum_of(Clause, Things) :-
    has(Clause, word, Word), memberchk(Word, [합치, 합하, 더하]), \+ sense_has(Clause, glossary),
    parts(Clause, [Things]), has(Things, role, object).

% 떠나기 이틀 전 and 선거 이틀 전 count from an event, and not from now.
anchor(Length0, Clause, Length) :- take_part(anchor, Length0, Clause, Length), !.
anchor(Length0, Event, Length) :-
    take_parts(with_role(compound), Length0, Nouns, Length), append(Front, [Last], Nouns),
    class_in(Last, [event, holiday]), foldl(add_part, Front, Last, Event).

%!  place_phrase(+Part, +Preposition, +Env, -Phrase) is det.
%   Part as the object of Preposition. One goes to school and stays at home with no article.
place_phrase(Part0, Preposition, Env, Phrase) :-
    (   has(Part0, role, goal), at_home(Part0) -> has(Part0, at, At), Phrase = from(At, home)
    ;   Preposition = [Word], \+ part(Part0, _, _), \+ has(Part0, plural),
        memberchk(Word, [to, at, in, from, either(_, _)])
    ->  (   at_home(Part0) -> has(Part0, at, At), Phrase = from(At, home)
        ;   sense(Part0, Sense), sense_template(Sense, [Noun]), in_group(Noun, institution)
        ->  set(Part0, [article=none, singular=true], Part), noun_phrase(Part, object, Env, Phrase)
        ;   noun_phrase(Part0, object, Env, Phrase)
        )
    ;   noun_phrase(Part0, object, Env, Phrase)
    ).

at_home(Part) :- has(Part, word, 집), \+ part(Part, _, _), \+ has(Part, plural).

fragment_role(Role0, Part, Role) :-
    (   memberchk(Role0, [fragment, main]), has(Part, marker, Marker), compound(Marker)
    ->  ( Marker = case(에), class_of(Part, time) -> Role = time ; arg(1, Marker, Role) )
    ;   memberchk(Role0, [main, subject, complement, idiom, collocate, compound, sentence]) -> Role = fragment
    ;   Role = Role0
    ).

preposition(Role, Part, []) :-
    memberchk(Role, [location, goal, time, 에, 에서, 로]),
    (   has(Part, kind, pronoun), plays(Part, adverb) -> true
    ;   has(Part, word, 혼자) -> true
    ;   Role == goal, at_home(Part) -> true
    ;   Role == goal, \+ part(Part, _, _), sense(Part, Sense), sense_template(Sense, [Word]),
        in_group(Word, bare_goal)
    ),
    !.
preposition(time, Part, Words) :- !, time_preposition(Part, Words).
preposition(location, Part, Words) :- !,
    (   at_home(Part) -> Words = [at]
    ;   sense_has(Part, prep(Text)) -> words(Text, Words)
    ;   class_in(Part, [territory]) -> Words = [in]
    ;   has(Part, kind, quantity), class_in(Part, [measure, rate]), \+ plays(Part, ordinal) -> Words = [at]
    ;   has(Part, id, Id), Words = [either(preposition(Id), [0-in, 70-at, 70-on])]
    ).
preposition(Role, Part, Words) :-
    memberchk(Role, [instrument, manner, level]), class_in(Part, [attribute, quantity, method, age_of_life]),
    sense_has(Part, prep(Text)), !, words(Text, Words).
preposition(for, Part, Words) :-
    has(Part, marker, case(로)), class_of(Part, crime), sense_has(Part, prep(Text)), !, words(Text, Words).
preposition(_, Part, []) :- has(Part, marker, case(로)), has(Part, kind, literal), class_of(Part, number), !.
preposition(instrument, Part, [either(preposition(Id), [0-with, 70-as, 80-by, 130-in])]) :-
    !, has(Part, id, Id).
preposition(target, Part, [either(preposition(Id), [0-on, 0-for, 20-among])]) :- has(Part, id, Id), !.
preposition(at_the_time_of, Part, [at]) :- plays(Part, age), !.
preposition(deadline, _, [by]) :- !.
preposition(until, Part, [either(preposition(Id), [0-until, 40-by, 80-to])]) :- has(Part, id, Id), !.
preposition(source, Part, [Word]) :-
    class_of(Part, time), has(Part, id, Id), !, Word = either(preposition(Id), [0-from, 20-since]).
preposition(duration, Part, []) :-
    (   holds(Part, focus, every)
    ;   sense(Part, Sense), sense_template(Sense, [First|_]), memberchk(First, [for, all])
    ),
    !.
preposition(measure, Part, [with]) :- has(Part, word, 서로), !.
preposition(Role, _, Words) :- relation_words(Role, Words).

time_preposition(Part, Words) :-
    (   (   part(Part, Role, Inner), memberchk(Role, [determiner, compound]), deictic(Inner),
            \+ plays(Part, edge), \+ ( has(Part, kind, date), class_in(Inner, [year, month]) )
        ;   holds(Part, focus, every)
        ;   \+ part(Part, genitive, _), deictic(Part)
        )
    ->  Words = []
    ;   sense_has(Part, prep(Text)) -> words(Text, Words)
    ;   class_in(Part, [day, weekday, holiday]) -> Words = [on]
    ;   part(Part, compound, Inner), class_in(Inner, [day, weekday]), class_of(Part, daypart) -> Words = [on]
    ;   class_of(Part, moment) -> Words = [at]
    ;   Words = [in]
    ).

% "Today" and "last year" take no preposition.
deictic(Frame) :-
    sense(Frame, Sense), sense_template(Sense, [Word|Rest]), Word-Rest \== that-[time],
    memberchk(Word,
              [ today, yesterday, tomorrow, tonight, now, this, that, last, next, every, each, all, recently,
                then, currently, nowadays, these, later, one, usually, daily ]).

%!  adverb_phrase(+Frame, +Env, -Phrase) is det.
%   An adverb, a determiner or an interjection, with its adverbs of degree.
adverb_phrase(Frame, Env, [Phrase, Notes]) :-
    has(Frame, at, At), notes(Frame, Notes),
    (   has(Env, negative, true), sense_has(Frame, neg(Text)) -> words(Text, Words)
    ;   is_adjective(Frame), has(Frame, category, adverb) -> adverb_words(Frame, Env, Words)
    ;   english(Frame, Env, Words)
    ),
    graded_words(Frame, Env, from(At, Words), Graded),
    ( has(Frame, equal) -> Phrase = [as, Graded] ; Phrase = Graded ).

%!  manner_adverb(+Clause, +Env, -Phrase) is det.
%   An adjective in 게.
manner_adverb(Clause, Env, Phrase) :-
    has(Clause, at, At), adverb_words(Clause, Env, Words), graded_words(Clause, Env, from(At, Words), Phrase).

adverb_words(Adjective, Env, Words) :-
    english(Adjective, Env, Plain),
    (   sense_has(Adjective, adv(Text)) -> words(Text, Words)
    ;   append(Front, [Last], Plain), atom(Last), adverb_of(Last, Adverb) -> append(Front, [Adverb], Words)
    ;   Plain = [Word], \+ sub_atom(Word, _, _, 0, wide), \+ class_of(Adjective, physical),
        \+ degree(Adjective, _), \+ part(Adjective, adverb, _)
    ->  Words = [in, a, Plain, way]
    ;   Words = Plain
    ).

%!  adjective_phrase(+Clause, +Env, -Phrase) is det.
%   An adjective before its noun, with all its adverbs.
adjective_phrase(Clause0, Env, [Adverbs, Phrase, Notes]) :-
    has(Clause0, at, At), notes(Clause0, Notes),
    take_parts(other_adverb, Clause0, Others, Clause),
    maplist(adverb_in(Env), Others, Adverbs),
    (   english(Clause, Env, [the|Words]) -> true
    ;   degree(Clause, _) -> english(Clause, Env, Words)
    ;   english_or_synonym(Clause, Env, Words)
    ),
    graded_words(Clause, Env, from(At, Words), Phrase).

other_adverb(Part) :- has(Part, role, adverb), \+ degree_adverb(Part).

adverb_in(Env, Frame, Phrase) :- adverb_phrase(Frame, Env, Phrase).

%!  degree_adverb(+Part) is semidet.
degree_adverb(Part) :-
    has(Part, role, adverb), has(Part, type, modifier),
    (   grades(Part, _) -> true
    ;   class_of(Part, intensity) -> true
    ;   sense(Part, Sense), sense_template(Sense, [how|_])
    ).

grades(Part, Degree) :-
    has(Part, word, Word),
    ( in_group(Word, more) -> Degree = comparative ; in_group(Word, most), Degree = superlative ).

%!  degree(+Frame, ?Degree) is semidet.
degree(Frame, Degree) :- has(Frame, rank), !, Degree = superlative.
degree(Frame, Degree) :- part(Frame, adverb, Part), grades(Part, Own), !, Degree = Own.
degree(Frame, comparative) :-
    ( part(Frame, standard, _) ; has(Frame, compared) ; part(Frame, adverb, Much), has(Much, word, 훨씬) ),
    \+ ( part(Frame, adverb, Less), has(Less, word, 덜) ), !.

%!  graded_words(+Frame, +Env, +Plain, -Phrase) is det.
%   Plain is from(Place, Words). Frame's adverbs of degree go before it, and 더 and 가장 inflect it.
graded_words(Frame, Env, from(At, Words0), [Before, Rank, from(At, Words)]) :-
    ( has(Frame, rank, Count), Count > 1 -> ordinal_word(Count, Rank) ; Rank = [] ),
    parts(Frame, Parts),
    (   has(Frame, type, modifier) -> Adverbs = Parts ; include(degree_adverb, Parts, Adverbs) ),
    maplist(intensifier(Env), Adverbs, Before),
    (   degree(Frame, Degree), \+ grades(Frame, _), \+ has(Frame, inflected)
    ->  inflected(Words0, Degree, Words)
    ;   Words0 == [a, lot], member(How, Adverbs), has(How, word, Word), memberchk(Word, [얼마나, 너무, 그렇게, 이렇게])
    ->  Words = [much]
    ;   Words = Words0
    ).

intensifier(Env, Adverb, Phrase) :-
    (   has(Adverb, resulting) -> Phrase = so
    ;   grades(Adverb, _) -> parts(Adverb, Inner), maplist(adverb_in(Env), Inner, Phrase)
    ;   adverb_phrase(Adverb, Env, Phrase)
    ).

inflected(Words0, Degree, Words) :-
    (   memberchk(Words0, [[a, lot], [much], [many], [a, lot, of]])
    ->  ( Degree == comparative -> Words = [more] ; Words = [most] )
    ;   Words0 == [for, a, long, time] -> graded(long, Degree, Words)
    ;   Words0 = [Word], atom(Word) -> graded(Word, Degree, Words)
    ;   Degree == comparative -> Words = [more|Words0]
    ;   Words = [most|Words0]
    ).
