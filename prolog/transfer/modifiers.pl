:- encoding(utf8).
:- module(transfer_modifiers, [modified/5]).
/** <module> A noun's counts, determiners, phrases and clauses

Korean puts every modifier before the noun. In English a determiner, a possessor and a bare
adjective stay there, and the rest follows: the of-phrase, other phrases, then clauses.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(apposition, [naming/4]).
:- use_module(articles, [already_plural/1]).
:- use_module(genitives).
:- use_module(noun_phrases).
:- use_module(positions).
:- use_module(quantities).
:- use_module(relative_clauses).
:- use_module(words).

%!  modified(+Noun, +Env, +Part, +Phrase0, -Phrase) is det.
modified(Frame, Env, Part, Phrase0, Phrase) :-
    has(Part, role, Role),
    (   modifier(Role, Part, Frame, Env, Phrase0, Phrase1)
    ->  ( Role == count -> notes(Part, Notes), add(Phrase1, after, Notes, Phrase) ; Phrase = Phrase1 )
    ;   adjunct(Part, Env, Words), add(Phrase0, after, [Words], Phrase)
    ).

modifier(count, Quantity, Frame, _, Phrase, Phrase) :-       % 한 명당: "per person"
    has(Quantity, count, 1), has(Frame, marker, Marker), compound(Marker), arg(1, Marker, per), !.
modifier(count, Quantity, _, _, Phrase0, Phrase) :-
    has(Quantity, count, 1), has(Quantity, spelled), has(Quantity, bare_number), has(Quantity, hedges, []),
    has(Quantity, marker, none), !,
    set(Phrase0, [article=a, counted=singular], Phrase).
% 두 배의 효과: "twice the effect".
modifier(count, Quantity, _, Env, Phrase0, Phrase) :-
    has(Quantity, word, 배), !, quantity_phrase(Quantity, Env, Times),
    determined([Times, the], open, Phrase0, Phrase).
% 100억 원의 기업: "a company worth 10 billion won".
modifier(count, Quantity, Frame, Env, Phrase0, Phrase) :-
    class_of(Quantity, currency), class_in(Frame, [organisation, artefact, building]), !,
    quantity_phrase(Quantity, Env, Price), after([worth, Price], qualified, Phrase0, Phrase).
modifier(count, Quantity, Frame, Env, Phrase0, Phrase) :-
    plays(Quantity, classifier), sense(Frame, sense(_, _, Template, _, _)), last(Template, Noun),
    in_group(Noun, counted_in_pieces), !, count_words(Quantity, Env, Words, Number), has(Quantity, at, At),
    ( Number == plural -> Unit = pieces ; Unit = piece ),
    determined(from(At, [Words, Unit, of]), singular, Phrase0, Phrase1),
    set(Phrase1, [agreement=Number], Phrase).
% 상위 10개 기업: "the top 10 companies".
modifier(count, Quantity, Frame, Env, Phrase0, Phrase) :-
    has(Frame, ranked, Rank), !, count_words(Quantity, Env, Words, Number), has(Quantity, at, At),
    determined([the, Rank, from(At, Words)], Number, Phrase0, Phrase).
% 시속 100km의 속도: "a speed of 100 km per hour".
modifier(count, Quantity, Frame, Env, Phrase0, Phrase) :-
    \+ has(Quantity, bare_number), \+ plays(Quantity, classifier), \+ plays(Quantity, adverb),
    (   class_of(Frame, money), \+ sense_has(Frame, mass), precedes(Frame, Quantity) -> true
    ;   class_in(Frame, [attribute, price, degree, rate, portion, amount, age_of_life, duration]) -> true
    ;   \+ class_of(Quantity, rate), \+ class_of(Frame, money), \+ sense_has(Frame, mass),
        class_in(Frame, [abstract, place, event])
    ),
    !,
    quantity_phrase(Quantity, Env, Measure), after([of, Measure], described, Phrase0, Phrase1),
    set(Phrase1, [article=a, counted=singular], Phrase).
% 두 나라는: "the two countries".
modifier(count, Quantity, Frame, _, Phrase0, Phrase) :-
    has(Quantity, count, 2), has(Quantity, spelled), has(Quantity, bare_number), has(Quantity, hedges, []),
    ( holds(Frame, focus, topic) ; has(Frame, role, genitive) ), \+ part(Frame, determiner, _),
    \+ part(Frame, genitive, _), \+ class_of(Frame, child), !, has(Quantity, at, At),
    determined(from(At, [the, two]), plural, Phrase0, Phrase).
modifier(count, Quantity, _, Env, Phrase0, Phrase) :-
    has(Quantity, at, At),
    (   ( has(Quantity, bare_number) ; plays(Quantity, classifier) ; plays(Quantity, adverb) )
    ->  ( has(Quantity, count, 10) -> Small = Quantity ; set(Quantity, [spelled=true], Small) ),
        count_words(Small, Env, Words, Number),
        (   has(Quantity, count, fraction(_, _))
        ->  determined(from(At, [Words, of, the]), open, Phrase0, Phrase)
        ;   determined(from(At, Words), Number, Phrase0, Phrase)
        )
    ;   has(Quantity, count, 1), has(Quantity, spelled), has(Quantity, hedges, [])
    ->  english(Quantity, Env, Unit), determined(from(At, [a, Unit, of]), plural, Phrase0, Phrase)
    ;   quantity_phrase(Quantity, Env, Measure), determined([Measure, of], plural, Phrase0, Phrase)
    ).
modifier(determiner, Part, Frame, _, Phrase0, Phrase) :-
    has(Part, word, Word), memberchk(Word-Limit, [최대-maximum, 최소-minimum]), \+ has(Frame, kind, quantity),
    class_in(Frame, [size, amount, rate]), !, has(Part, at, At),
    before(from(At, Limit), [definite=true], Phrase0, Phrase).
modifier(population, People, _, Env, Phrase0, Phrase) :-
    part(People, count, Quantity), count_words(Quantity, Env, Words, _), english(People, Env, Noun),
    has(People, at, Own), has(Quantity, at, At),
    after([with, a, from(Own, Noun), of, from(At, Words)], qualified, Phrase0, Phrase).
modifier(determiner, Part, Frame, Env, Phrase0, Phrase) :-
    adverb_phrase(Part, Env, Words), has(Part, at, At), sense(Part, Sense), sense_template(Sense, Template),
    ( plays(Part, plural) -> Number = plural ; plays(Part, singular) -> Number = singular ; Number = open ),
    (   ( sense_part(Sense, adj) ; sense_part(Sense, prefix) ; plays(Part, adjective) )
    ->  ( plays(Part, definite) -> Features = [definite=true] ; Features = [qualified=true] ),
        (   Template == [other], \+ has(Frame, plural), \+ sense_has(Frame, mass), \+ has(Phrase0, counted)
        ->  has(Frame, id, Id),
            set(Phrase0,
                [number=open(article(Id),
                             [option(other, 0, from(At, other), plural),
                              option(another, 20, from(At, another), singular)])],
                Phrase)
        ;   plays(Part, definite), \+ plays(Frame, ordinal), \+ has(Frame, ordinal),
            ( has(Frame, kind, quantity) ; part(Frame, count, _), has(Phrase0, counted, plural) )
        ->  determined([the, Words], open, Phrase0, Phrase)
        ;   has(Part, word, 오랜), has(Frame, word, Word), memberchk(Word, [시간, 기간, 세월]), \+ has(Frame, plural)
        ->  determined([a, Words], singular, Phrase0, Phrase)
        ;   has(Part, comma), has(Phrase0, before) -> before([Words, and], Features, Phrase0, Phrase)
        ;   Number == open -> before(Words, Features, Phrase0, Phrase)
        ;   before(Words, [counted=Number|Features], Phrase0, Phrase)
        )
    ;   plays(Part, predeterminer) -> add(Phrase0, outer, [Words], Phrase1), set(Phrase1, [article=a], Phrase)
    ;   has(Part, word, 어느), part(Frame, count, One), has(One, count, 1), \+ has(Env, question, true)
    ->  determined(from(At, any), singular, Phrase0, Phrase)
    ;   has(Part, word, 어떤), class_of(Frame, human), has(Env, tense, past), has(Frame, marker, case(가)),
        \+ has(Frame, plural), \+ has(Env, question, true), \+ has(Env, negative, true)
    ->  set(Phrase0, [article=a, counted=singular], Phrase)
    ;   plays(Part, wh), \+ has(Env, question, true)
    ->  (   ( has(Env, negative, true) ; has(Frame, free_choice) ; holds(Frame, focus, also) ) -> Word = any
        ;   Word = some
        ),
        (   Word == some, has(Env, formal, true) -> Many = plural
        ;   Word == some, holds(Frame, focus, topic) -> Many = plural
        ;   Many = open
        ),
        determined(from(At, Word), Many, Phrase0, Phrase)
    ;   Template == [this], Number == plural, \+ has(Part, several), has(Frame, kind, common),
        \+ has(Phrase0, determined),
        \+ has(Phrase0, counted), \+ part(Frame, genitive, _)
    ->  set(Phrase0, [demonstrative=At, determined=true], Phrase)
    ;   Template = [Singular], memberchk(Singular-Plural, [this-these, that-those])
    ->  (   \+ ( sense_has(Frame, mass), \+ has(Frame, plural) ),
            (   Number == plural
            ;   has(Frame, plural)
            ;   sense_has(Frame, plural)
            ;   already_plural(Frame)
            ;   has(Phrase0, counted, plural)
            )
        ->  determined(from(At, Plural), plural, Phrase0, Phrase)
        ;   determined(from(At, Singular), singular, Phrase0, Phrase)
        )
    ;   Template == [the], has(Phrase0, determined), \+ has(Phrase0, counted) -> Phrase = Phrase0
    ;   determined(Words, Number, Phrase0, Phrase)
    ).
modifier(adverb, Part, _, Env, Phrase0, Phrase) :-
    adverb_phrase(Part, Env, Words), add(Phrase0, outer, [Words], Phrase).
modifier(whole, Part0, Frame, Env, Phrase0, Phrase) :-
    (   plays(Frame, partitive) -> set(Part0, [given=true, partitioned=true], Part1),
        countable_whole(Part1, Part)
    ;   Part = Part0
    ),
    of_phrase(Part, Frame, Env, Phrase0, Phrase).
modifier(genitive, Part, Frame, Env, Phrase0, Phrase) :- genitive(Part, Frame, Env, Phrase0, Phrase).
modifier(examples, Part, _, Env, Phrase0, Phrase) :-
    generic(Part, Examples), noun_phrase(Examples, object, Env, Words),
    after([such, as, Words], exemplified, Phrase0, Phrase1),
    ( has(Phrase1, counted) -> Phrase = Phrase1 ; set(Phrase1, [counted=plural], Phrase) ).
% 액체와 같은 성질: a thing is no example of a property, so this is "the same … as".
modifier(modifier, Part, Frame, Env, Phrase0, Phrase) :-
    has(Part, marker, modifier(such_as)), \+ part(Part, conjunct, _), \+ has(Part, focus, [_|_]),
    class_in(Frame, [attribute, quantity, time, method, kind]), class_in(Part, [entity, place]), !,
    noun_phrase(Part, object, Env, Words), has(Part, last, At),
    before(from(At, same), [definite=true], Phrase0, Phrase1), add(Phrase1, after, [as, Words], Phrase).
modifier(modifier, Part, Frame, Env, Phrase0, Phrase) :-
    has(Part, marker, modifier(called)), \+ is_clause(Part), naming(Frame, Part, Words, After), !,
    ( part(Part, conjunct, _) -> Name = Part ; set(Part, [article=none, singular=true], Name) ),
    noun_phrase(Name, object, Env, Words),
    after(After, definite, Phrase0, Phrase).
% 300년 전의 지도: "a map from 300 years ago".
modifier(modifier, Part, _, Env, Phrase0, Phrase) :-
    has(Part, marker, modifier(Meaning)), memberchk(Meaning-From, [before-[from], after-[]]),
    class_in(Part, [time_unit, duration]), !,
    set(Part, [role=Meaning], When), adjunct(When, Env, Words),
    after([From, Words], described, Phrase0, Phrase).
modifier(modifier, Part, Frame, Outer, Phrase0, Phrase) :-
    has(Part, marker, Marker), compound(Marker), arg(1, Marker, Meaning),
    set(Outer, [governor=preposition], Env),
    (   Meaning == among, ( has(Frame, kind, quantity) ; has(Frame, kind, pronoun) )
    ->  countable_whole(Part, Whole0), set(Whole0, [given=true, partitioned=true], Whole),
        noun_phrase(Whole, object, Env, Words),
        (   has(Frame, kind, quantity), has(Frame, count, Count), integer(Count), Count > 1,
            part(Part, count, _)
        ->  Preposition = [out, of]
        ;   Preposition = [of]
        )
    ;   (   memberchk(Meaning, [per, by, called]) -> set(Part, [article=none, singular=true], Object)
        ;   Meaning == such_as -> generic(Part, Object)
        ;   Object = Part
        ),
        noun_phrase(Object, object, Env, Words), modifier_preposition(Meaning, Part, Frame, Preposition)
    ),
    after([Preposition, Words], described, Phrase0, Phrase1),
    (   Meaning == such_as, \+ has(Phrase1, counted), \+ has(Frame, marker, complement)
    ->  set(Phrase1, [counted=plural], Phrase2), unset(Phrase2, described, Phrase)
    ;   Phrase = Phrase1
    ).
% 열 살인 톰: "ten-year-old Tom".
modifier(adnominal, Clause, _, Env, Phrase0, Phrase) :-
    sense_has(Clause, copula), has(Clause, operators, []), parts(Clause, [_, Age]), plays(Age, age),
    has(Age, hedges, []), \+ part(Age, _, _), !, quantity_modifier(Age, Env, Words),
    before(Words, [qualified=true], Phrase0, Phrase).
% 48년 된 다리: "a 48-year-old bridge".
modifier(adnominal, Clause, _, Env, Phrase0, Phrase) :-
    has(Clause, word, 되), has(Clause, ending, adnominal(anterior)), parts(Clause, [Gap, Age]),
    has(Gap, type, gap),
    has(Age, kind, quantity), class_of(Age, time_unit), has(Age, hedges, []), \+ part(Age, _, _), !,
    quantity_modifier(Age, Env, Words), before([Words, glue, '-old'], [qualified=true], Phrase0, Phrase).
% 톰이 가장 좋아하는 책: "Tom's favorite book".
modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase) :-
    has(Clause, word, 좋아하), has(Clause, gap, object), has(Clause, operators, []),
    parts(Clause, [_, Liker, Most]), has(Most, word, Word), in_group(Word, most), has(Liker, role, subject),
    !,
    has(Clause, at, At), before(from(At, favorite), [], Phrase0, Phrase1),
    genitive(Liker, Frame, Env, Phrase1, Phrase).
% 사업가인 그는: "a businessman, he".
modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase) :-
    plays(Frame, personal), has(Frame, slot, subject), sense_has(Clause, copula), has(Clause, operators, []),
    parts(Clause, [_, Complement]), has(Complement, slot, 가), !,
    noun_phrase(Complement, object, Env, Words), add(Phrase0, outer, [Words, ','], Phrase).
% 유일하게 살아남은 건물: "the only building to survive".
modifier(adnominal, Clause0, Frame, Env, Phrase0, Phrase) :-
    has(Clause0, gap, Gap), memberchk(Gap, [subject, object]), has(Frame, kind, common),
    \+ has(Phrase0, determined),
    parts(Clause0, Parts0), select(Adverb, Parts0, Parts), \+ part(Adverb, _, _), has(Adverb, word, Word),
    (   memberchk(Word-Adjective, [최초로-first, 처음으로-first, 마지막으로-last])
    ;   Word == 유일하, Adjective = only
    ),
    !,
    set(Clause0, [parts=Parts, sole=true], Clause), has(Adverb, at, At),
    modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase1),
    before(from(At, Adjective), [definite=true], Phrase1, Phrase).
modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase) :-
    adnominal_phrase(Clause, Frame, Phrase0, Env, Placed),
    (   Placed = before(Words, Features) -> before(Words, Features, Phrase0, Phrase)
    ;   Placed = compared(Words, Features, Standard)
    ->  before(Words, Features, Phrase0, Phrase1), add(Phrase1, after, [Standard], Phrase)
    ;   Placed = quantifier(Words, Standard), part(Clause, idiom, _)
    ->  ( degree(Clause, superlative) -> Features = [definite=true] ; Features = [qualified=true] ),
        before(Words, Features, Phrase0, Phrase1), add(Phrase1, after, [Standard], Phrase)
    ;   Placed = quantifier(Words, Standard)
    ->  determined(Words, plural, Phrase0, Phrase1), add(Phrase1, after, [Standard], Phrase)
    ;   Placed = quantifier(Words) -> determined(Words, plural, Phrase0, Phrase)
    ;   Placed = after(Words, Feature), after(Words, Feature, Phrase0, Phrase)
    ).

modifier_preposition(concerning, _, Frame, Words) :- sense_has(Frame, of(Text)), !, words(Text, Words).
modifier_preposition(concerning, _, Frame, [Word]) :- !,
    ( class_in(Frame, [information, document, artwork, idea, feeling]) -> Word = about ; Word = on ).
modifier_preposition(such_as, Part, Frame, [like]) :-
    has(Frame, marker, complement), \+ part(Part, conjunct, _), !.
modifier_preposition(among, Part, _, [in]) :- sense_has(Part, mass), class_of(Part, substance), !.
modifier_preposition(among, Part, _, [during]) :- class_in(Part, [event, time]), !.
modifier_preposition(within, Part, _, [in]) :- \+ has(Part, kind, quantity), !.
modifier_preposition(Meaning, _, _, Words) :- relation_words(Meaning, Words).
