:- encoding(utf8).
:- module(transfer_relative_clauses, [adnominal_phrase/5, attributive_adjectives/3]).
/** <module> Adnominal clauses

An adjective with nothing but adverbs stays before its noun. Any other clause follows it, as a
relative clause, a participle, an infinitive or a that-clause, according to its gap.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/generation', [agreement/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).
:- use_module(adjuncts).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(noun_phrases).
:- use_module(pronouns).

%!  adnominal_phrase(+Clause, +Noun, +Phrase, +Env, -Placed) is det.
%   Phrase is Noun's English so far. Placed is before(Words, Features), quantifier(Words), or
%   after(Words, Feature) where Feature is `restricted` or `described`.
adnominal_phrase(Clause, Noun, _, Env, Placed) :-
    attributive_adjectives(Clause, Env, Words), !,
    sense(Clause, Sense), sense_template(Sense, [First|_]),
    (   ( degree(Clause, superlative) ; First == the ) -> Placed = before(Words, [definite=true])
    ;   in_group(First, quantifier)
    ->  (   First == many, sense_has(Noun, mass), \+ part(Clause, adverb, _)
        ->  has(Clause, at, At), Placed = quantifier(from(At, [a, lot, of]))
        ;   Placed = quantifier(Words)
        )
    ;   has(Clause, word, 다양하), \+ sense_has(Noun, mass)
    ->  Placed = before(Words, [qualified=true, counted=plural])
    ;   unique(First) -> Placed = before(Words, [definite=true])
    ;   Placed = before(Words, [qualified=true])
    ).
adnominal_phrase(Clause0, _, _, Env, Placed) :-
    (   degree(Clause0, superlative)
    ->  member(Role, [location, among]), take_part(Role, Clause0, Standard, Clause),
        Features = [definite=true]
    ;   take_part(standard, Clause0, Standard, Clause1), set(Clause1, [compared=true], Clause),
        Features = [qualified=true]
    ),
    attributive_adjectives(Clause, Env, Words), !,
    adjunct(Standard, Env, Than),
    ( has(Clause, word, 많) -> Placed = quantifier(Words, Than) ; Placed = compared(Words, Features, Than) ).
adnominal_phrase(Clause, _, _, _, before(from(At, necessary), [qualified=true])) :-
    has(Clause, gap, complement), parts(Clause, [_]), has(Clause, operators, []),
    sense(Clause, sense(_, _, [to, need|_], _, Features)), \+ memberchk(glossary, Features), !,
    has(Clause, at, At).
% 방문하기 좋은 때: "a good time to visit".
adnominal_phrase(Clause0, _, _, Env, compared(Words, [Feature=true], Infinitive)) :-
    take_part(link, Clause0, Use, Clause), has(Use, ending, link(purpose)),
    attributive_adjectives(Clause, Env, Words),
    !, ( degree(Clause, superlative) -> Feature = definite ; Feature = qualified ),
    set(Use, [gap=object], Gapped), clause_phrase(Gapped, infinitive, Env, Infinitive).
adnominal_phrase(Clause, _, _, Env, before(from(At, Words), [qualified=true])) :-
    has(Clause, gap, subject), forall(part(Clause, Role, _), memberchk(Role, [subject, idiom])),
    passive_participle(Clause), has(Clause, ending, adnominal(anterior)),
    one_word_verb(Clause), has(Clause, at, At),
    clause_phrase(Clause, participle, Env, Words), !.
% "the most widely used language", "a recently discovered fossil"
adnominal_phrase(Clause0, _, _, Env, before([Adverb, Participle], [Feature=true])) :-
    has(Clause0, gap, subject), passive_participle(Clause0), one_word_verb(Clause0),
    take_parts(with_role(adverb), Clause0, [Only], Clause), parts(Clause, [_]),
    participle_adverb(Only, Env, Adverb, Feature), !,
    clause_phrase(Clause, participle, Env, Participle).
adnominal_phrase(Clause, _, _, _, before(from(At, Words), [qualified=true])) :-
    has(Clause, gap, subject), parts(Clause, [_]), has(Clause, ending, adnominal(anterior)),
    \+ negated(Clause), sense_has(Clause, mod(Text)), !, has(Clause, at, At), words(Text, Words).
adnominal_phrase(Clause0, Noun, Phrase, Env0, after(Words, Feature)) :-
    antecedent(Noun, Phrase, Env0, Env),
    (   has(Env0, tense, past), has(Clause0, operators, Own), has(Clause0, gap, object),
        \+ subjectless(Clause0),
        ( Own = [can|Rest] -> subtract(Rest, [not], [])
        ; Own == [progressive], \+ class_in(Clause0, [state, cognition]) )
    ->  append(Own, [past], Operators),
        set(Clause0, [mood=statement, operators=Operators, tense_carried=true], Clause)
    ;   set(Clause0, [mood=statement], Clause)
    ),
    value(Clause, gap, none, Gap),
    once(following(Gap, Clause, Noun, Env, Words0, Feature)),
    (   ( has(Noun, kind, name) ; plays(Noun, personal) ), Feature == described, Words0 = [Pronoun|_],
        memberchk(Pronoun, [who, which, where])
    ->  Words = [',', Words0, ',']
    ;   Words = Words0
    ).

% Only a participle of one word may stand before its noun.
one_word_verb(Clause) :-
    \+ is_adjective(Clause), sense(Clause, Sense), sense_template(Sense, Template),
    include(atom, Template, Verbs), ( Verbs = [_] ; Verbs = [be, _] ).

participle_adverb(Adverb, Env, Words, Feature) :-
    ( degree(Adverb, superlative) -> Feature = definite ; Feature = qualified ),
    (   has(Adverb, word, 많이) -> first_sense(널리, [adv], Widely), set(Adverb, [sense=Widely], Said)
    ;   sense(Adverb, Sense), sense_template(Sense, [Word]), ( Word == well ; sub_atom(Word, _, _, 0, ly) ),
        \+ class_in(Adverb, [focus, connective, stance]), Said = Adverb
    ),
    adverb_phrase(Said, Env, Words).

antecedent(Noun, Phrase, Env0, Env) :-
    (   has(Phrase, number) -> agreement(Phrase, Agreement)
    ;   has(Phrase, counted, Counted), \+ sense_has(Noun, mass) -> Agreement = Counted
    ;   ( has(Noun, plural) ; sense_has(Noun, plural), \+ has(Noun, kind, pronoun) ) -> Agreement = plural
    ;   has(Noun, id, Id), \+ sense_has(Noun, mass), has(Noun, kind, common)
    ->  findall((Article-Number)-Number,
                ( member(Number, [singular, plural]), member(Article, [the, a, none]) ), Numbers),
        Agreement = open(article(Id), Numbers)
    ;   Agreement = singular
    ),
    pronoun_for(Noun, Pronoun),
    (   \+ has(Noun, slot, subject), \+ has(Noun, slot, 가), class_of(Noun, agent), has(Env0, self, Outer),
        Outer \== it
    ->  Onlooker = [onlooker=Outer]
    ;   Onlooker = []
    ),
    set(Env0, [antecedent=Agreement, antecedent_pronoun=Pronoun, question=false|Onlooker], Env).

attributive_adjectives(Clause0, Env, Words) :-
    is_adjective(Clause0), \+ ( has(Clause0, ending, content(_)), \+ has(Clause0, gap) ),
    sense(Clause0, Sense), sense_template(Sense, [First|_]), First \== to,
    value(Clause0, operators, [], Operators), subtract(Operators, [past, honorific, will, inchoative], []),
    \+ ( part(Clause0, Role, Part), \+ has(Part, type, gap), \+ memberchk(Role, [adverb, idiom, link]) ),
    \+ ( part(Clause0, _, Part), has(Part, type, gap), \+ has(Part, slot, subject) ),
    \+ in_group(First, predicative),
    (   take_part(link, Clause0, Linked, Clause)
    ->  has(Linked, ending, link(Link)),
        memberchk(Link-Conjunction, [and-and, or-or, but-but, moreover-and, although-but]),
        attributive_adjectives(Linked, Env, Earlier), \+ part(Clause, link, _),
        adjective_phrase(Clause, Env, Own), Words = [Earlier, Conjunction, Own]
    ;   adjective_phrase(Clause0, Env, Words)
    ).

passive_participle(Clause) :-
    has(Clause, operators, Operators), subtract(Operators, [past, resultative, honorific], Rest),
    \+ part(Clause, link, _),
    (   Rest == [passive] -> true
    ;   Rest == [], sense(Clause, Sense), sense_template(Sense, [be, Word|_]), atom(Word),
        \+ sense_has(Clause, copula), \+ memberchk(Word, [born, a, the])
    ).

subjectless(Clause) :-
    \+ part(Clause, subject, _), \+ sense_has(Clause, it),
    \+ ( part(Clause, link, Linked), has(Linked, ending, link(and)), \+ subjectless(Linked) ).

% A repair asks for the clause `in_full`, where a shorter form lost something or was misread.
following(Gap, Clause, Noun, Env, [Pronoun, Words], described) :-
    has(Clause, in_full),
    (   memberchk(Gap, [subject, object]) -> relative_pronoun(Noun, Pronoun)
    ;   Gap == none -> Pronoun = that
    ;   relative_adverb(Gap, Pronoun)
    ),
    clause_phrase(Clause, finite, Env, Words).
following(_, Clause0, Noun, Env, Words, described) :-       % 해지하려는 당사자: "a party wishing to terminate"
    has(Clause0, ending, adnominal(intention)), class_of(Noun, agent), subjectless(Clause0),
    clause_phrase(Clause0, infinitive, Env, Aim), Words = [wishing, Aim].
following(_, Clause, _, Env, Words, described) :-
    has(Clause, ending, adnominal(Kind)), memberchk(Kind, [purpose, intention]),
    clause_phrase(Clause, infinitive, Env, Words).
following(Gap, Clause0, _, Env, Words, described) :-
    has(Clause0, ending, adnominal(prospective)), subjectless(Clause0),
    has(Clause0, operators, Operators0), subtract(Operators0, [will, must], Operators),
    \+ is_adjective(Clause0), ( Gap == subject -> Operators == [] ; \+ memberchk(can, Operators) ),
    set(Clause0, [operators=Operators], Clause),
    clause_phrase(Clause, infinitive, Env, Words).
following(none, Clause0, _, Env, [of, Words], restricted) :-
    has(Clause0, ending, content(question)), set(Clause0, [ending=nominal(question), mood=question], Clause),
    noun_clause(Clause, Env, Words).
following(none, Clause0, Noun, Env, Words, restricted) :-              % 떠나겠다는 결정: "the decision to leave"
    has(Clause0, ending, content(_)), subjectless(Clause0), has(Clause0, operators, Own),
    (   selectchk(will, Own, Operators) -> \+ class_in(Noun, [news, fact, opinion, emotion, story])
    ;   has(Clause0, imperative), Operators = Own
    ),
    \+ passive(Clause0), class_of(Clause0, action), \+ class_of(Clause0, happening),
    set(Clause0, [operators=Operators], Clause), clause_phrase(Clause, infinitive, Env, Words).
following(complement, Clause0, _, Env, Words, described) :-            % 필요한 시간: "the time needed"
    class_of(Clause0, need), subjectless(Clause0), has(Clause0, operators, []),
    sense(Clause0, sense(_, _, [to, need|_], _, _)), set(Clause0, [operators=[passive]], Clause),
    clause_phrase(Clause, participle, Env, Words).
following(none, Clause0, Noun, Env, Words, restricted) :-
    subjectless(Clause0), \+ has(Clause0, ending, content(_)),
    has(Clause0, operators, Operators0), subtract(Operators0, [will, can], Operators),
    set(Clause0, [operators=Operators], Clause),
    (   class_in(Noun, [method, plan, goal, ability, right, duty, desire, occasion])
    ->  clause_phrase(Clause, infinitive, Env, Words)
    ;   clause_phrase(Clause, gerund, Env, Gerund), Words = [of, Gerund]
    ).
following(none, Clause0, Noun, Env, [of, Words], restricted) :-        % "the sound of rain falling"
    has(Noun, word, Word), memberchk(Word, [모습, 장면, 광경, 소리, 냄새]), has(Clause0, ending, adnominal(_)),
    has(Clause0, operators, Own), subtract(Own, [past, resultative], Operators),
    set(Clause0, [operators=Operators], Clause), clause_phrase(Clause, gerund, Env, Words).
following(none, Clause, Noun, Env, [in, which, Words], described) :-
    has(Clause, ending, adnominal(_)), has(Noun, word, Word), in_group(Word, setting_noun),
    clause_phrase(Clause, finite, Env, Words).
following(none, Clause, _, Env0, [that, Words], definite) :-
    ( has(Env0, tense, past),
      has(Clause, ending, content(_)) -> set(Env0, [reported=true, opinion=true], Env) ; Env = Env0 ),
    clause_phrase(Clause, finite, Env, Words).
following(subject, Clause, Noun, Env, Words, described) :-
    sense_has(Clause, copula), has(Clause, operators, []), parts(Clause, [_, Complement]),
    has(Complement, slot, 가), \+ has(Complement, relation), \+ has(Noun, kind, pronoun),
    noun_phrase(Complement, object, Env, Apposition), Words = [',', Apposition, ','].
following(subject, Clause0, _, Env, Words, described) :-
    plays(Clause0, existence), has(Clause0, operators, []),
    take_parts(with_role(subject), Clause0, _, Clause), parts(Clause, [Place]), has(Place, type, thing),
    adjunct(Place, Env, Words).
following(_, Clause, _, Env, [Word, Words], described) :-              % 사진이 담긴 상자: "a box containing photos"
    has(Clause, word, Verb),
    memberchk(Verb-Word, [담기-containing, 들어있-containing, 포함하-containing, 함유하-containing, 달리-with, 붙-with]),
    ( sub_atom(Verb, _, 1, 0, 하) -> operator(Clause, passive) ; true ), \+ negated(Clause),
    \+ sense_has(Clause, glossary), parts(Clause, [Gap, Content0]), has(Gap, type, gap),
    has(Content0, role, subject), \+ class_of(Content0, agent), set(Content0, [introduced=true], Content),
    noun_phrase(Content, object, Env, Words).
following(subject, Clause, _, Env, [from, Words], described) :-        % 30개국에서 온 대표
    has(Clause, word, 오), has(Clause, operators, [past]), parts(Clause, [_, Source]),
    has(Source, role, source),
    noun_phrase(Source, object, Env, Words).
following(subject, Clause, _, Env, [Preposition, Words], described) :-
    class_of(Clause, have), has(Clause, operators, Operators0),
    subtract(Operators0, [past, progressive], Operators),
    memberchk(Operators-Preposition, [[]-with, [not]-without]),
    parts(Clause, [_, Owned0]), has(Owned0, slot, Slot), memberchk(Slot, [obj, 가]), has(Owned0, type, thing),
    set(Owned0, [introduced=true], Owned), noun_phrase(Owned, object, Env, Words).
following(subject, Clause, _, Env, Words, described) :-
    (   passive_participle(Clause) -> true
    ;   is_adjective(Clause), has(Clause, operators, []), \+ part(Clause, link, _),
        sense(Clause, Sense), sense_template(Sense, [First|_]), First \== to
    ),
    clause_phrase(Clause, participle, Env, Words).
following(subject, Clause0, Noun, Env, Words, described) :-
    ( has(Clause0, sole) -> true ; part(Noun, _, Rank), has(Rank, word, Word), in_group(Word, sole) ),
    \+ part(Clause0, link, _), ( class_of(Clause0, action) ; has(Clause0, sole), operator(Clause0, past) ),
    has(Clause0, operators, Operators0), subtract(Operators0, [past], Operators),
    subtract(Operators, [passive], []), set(Clause0, [operators=Operators], Clause),
    clause_phrase(Clause, infinitive, Env, Words).
following(subject, Clause0, Noun, Env, Words, described) :-            % "the children playing there"
    has(Clause0, ending, adnominal(present)), \+ has(Noun, kind, name), \+ plays(Noun, personal),
    \+ part(Clause0, link, _), \+ is_adjective(Clause0), \+ passive(Clause0), \+ plays(Clause0, existence),
    \+ sense(Clause0, sense(_, _, [be|_], _, _)), \+ sense(Clause0, sense(_, _, [not|_], _, _)),
    parts(Clause0, [_, _|_]), \+ part(Clause0, adverb, _), \+ part(Noun, compound, _),
    has(Clause0, operators, Operators),
    ( Operators == [progressive] -> true ; Operators == [], has(Env, tense, past) ),
    set(Clause0, [operators=[]], Clause), clause_phrase(Clause, gerund, Env, Words).
following(subject, Clause, Noun, Env, [Pronoun, Words], described) :-
    relative_pronoun(Noun, Pronoun), clause_phrase(Clause, finite, Env, Words).
following(object, Clause0, _, Env, Words, described) :-
    \+ ( has(Env, self, Self), memberchk(Self, ['I', you, we]),
         ( \+ has(Env, formal, true) ; class_in(Clause0, [want, like, know, dislike]) ) ),
    subjectless(Clause0), \+ has(Clause0, understood), \+ part(Clause0, link, _),
    has(Clause0, operators, Operators),
    take_part(object, Clause0, Gap0, Clause1), set(Gap0, [role=subject, slot=subject], Gap),
    add_part(Gap, Clause1, Clause2), set(Clause2, [operators=[passive|Operators]], Clause),
    (   passive_participle(Clause) -> clause_phrase(Clause, participle, Env, Words)
    ;   clause_phrase(Clause, finite, Env, Finite), Words = [that, Finite]
    ).
following(possessor, Clause0, _, Env, [with, Words], described) :-
    is_adjective(Clause0), take_part(subject, Clause0, Owned0, Clause1),
    take_part(possessor, Clause1, _, Clause2), attributive_adjectives(Clause2, Env, _),
    set(Clause2, [role=adnominal], Clause), parts(Owned0, Parts), append(Parts, [Clause], All),
    set(Owned0, [parts=All, introduced=true], Owned1), unset(Owned1, slot, Owned),
    noun_phrase(Owned, object, Env, Words).
following(possessor, Clause0, _, Env, [whose, Words], described) :-
    take_part(subject, Clause0, Subject0, Clause1), set(Subject0, [article=none], Subject),
    add_part(Subject, Clause1, Clause), clause_phrase(Clause, finite, Env, Words).
following(Gap, Clause, _, Env, Words, restricted) :-
    memberchk(Gap, [location, time, reason, circumstance]), subjectless(Clause), \+ has(Clause, understood),
    has(Clause, tense, present), \+ negated(Clause), has(Clause, operators, Operators),
    subtract(Operators, [can], Plain),
    set(Clause, [operators=Plain], Bare), clause_phrase(Bare, infinitive, Env, Words).
following(Gap, Clause, Noun, Env, [Pronoun, Words], Feature) :-
    (   relative_adverb(Gap, Pronoun) -> true
    ;   has(Noun, kind, name) -> relative_pronoun(Noun, Pronoun)
    ;   has(Noun, id, Id), Pronoun = either(relative(Id), [0-that, 150-[]])
    ),
    (   ( has(Noun, kind, name) ; has(Noun, word, 곳), has(Clause, tense, present) ) -> Feature = described
    ;   Feature = restricted
    ),
    clause_phrase(Clause, finite, Env, Words).

relative_adverb(location, where).
relative_adverb(time, when).
relative_adverb(reason, why).
relative_adverb(circumstance, [in, which]).

relative_pronoun(Noun, Pronoun) :-
    (   ( class_of(Noun, human) ; sense_has(Noun, guessed(foreign_name)), has(Noun, slot, subject) )
    ->  Pronoun = who
    ;   has(Noun, kind, name) -> Pronoun = which
    ;   Pronoun = that
    ).
