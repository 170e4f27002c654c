:- encoding(utf8).
:- module(restructuring_topics,
          [ stipulation/4, dimension/4,
            noun_as_adjective/4,
            serving_as/4,
            some_do/4,
            be_there/4,
            theme_as_subject/4, theme_as_setting/4, examples/4, has_many/4, theme_as_possessor/4,
            explanation/4, there_is/4, generic_subject/4, predicate_number/4, explained/3
          ]).
/** <module> Topics, and what is said to exist
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../adjuncts', [degree_adverb/1]).

% 주요 도시로는 서울이 있다: "major cities include Seoul".
examples(_, _, Clause0, Clause) :-
    (   plays(Clause0, existence) -> take_part(subject, Clause0, Examples0, Clause1)
    ;   has(Clause0, word, Word), memberchk(Word, [들, 꼽]), has(Clause0, operators, [can]),
        take_part(object, Clause0, Examples0, Rest), set(Rest, [operators=[]], Clause1)
    ),
    parts(Clause1, Parts0), select(Kind0, Parts0, Kind, Parts), has(Kind0, marker, case(로)),
    \+ class_in(Kind0, [direction, position]),
    holds(Kind0, focus, topic), set(Kind0, [role=subject, slot=subject, plural=true, generic=true], Kind),
    set(Examples0, [role=object, slot=obj], Examples),
    verb_sense(있, [include, slot(obj, [], [])], include, Include),
    set(Clause1, [sense=Include, parts=Parts], Clause2), add_part(Examples, Clause2, Clause).

% 나는 책이 많다: "I have many books".
has_many(_, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [많, 적]), take_part(theme, Clause0, Theme, Clause1),
    take_part(subject, Clause1, Owned0, Clause2), has(Owned0, kind, common),
    quantified(Clause2, Owned0, Rest, Owned1),
    set(Theme, [role=subject, slot=subject], Owner), set(Owned1, [role=object, slot=obj], Owned),
    foldl(add_part, [Owner, Owned], Rest, Clause3),
    verb_sense(Word, [have, slot(obj, [], [])], have, Have), set(Clause3, [sense=Have], Clause).

% 코끼리는 코가 길다: "the elephant's nose is long".
theme_as_possessor(_, _, Clause0, Clause) :-
    take_part(theme, Clause0, Theme, Clause1), \+ is_clause(Theme),
    \+ ( class_of(Theme, language), \+ is_adjective(Clause0) ),
    take_part(subject, Clause1, Subject0, Clause2),
    ( part(Clause0, object, _) -> class_of(Theme, territory) ; true ),
    set(Theme, [role=genitive, focus=[]], Owner), owned(Owner, Subject0, Subject),
    add_part(Subject, Clause2, Clause).

owned(Owner, Noun0, Noun) :-
    has(Noun0, type, thing),
    (   take_part(genitive, Noun0, Inner0, Noun1)
    ->  owned(Owner, Inner0, Inner), add_part(Inner, Noun1, Noun)
    ;   has(Noun0, kind, common), \+ part(Noun0, determiner, _),
        ( class_of(Noun0, agent) -> ( class_of(Noun0, kin) ; \+ class_of(Owner, human) ) ; true ),
        add_part(Owner, Noun0, Noun)
    ).

% The topic of a series of clauses is the subject of one that has no other.
theme_as_subject(_, _, Clause0, Clause) :-
    \+ part(Clause0, subject, _), \+ sense_has(Clause0, it), take_part(theme, Clause0, Theme, Clause1),
    set(Theme, [role=subject, slot=subject], Subject), add_part(Subject, Clause1, Clause2),
    unset(Clause2, understood, Clause).

% A topic with no other part to play is where something is so, or for whom.
theme_as_setting(_, _, Clause0, Clause) :-
    take_part(theme, Clause0, Theme, Clause1),
    (   class_in(Theme, [place, event, language]) -> Role = location
    ;   class_of(Theme, time) -> Role = time
    ;   class_of(Theme, agent), ( is_adjective(Clause0) ; sense_has(Clause0, copula) ; passive(Clause0) ),
        Role = for
    ),
    set(Theme, [role=Role, comma=true], Setting), add_part(Setting, Clause1, Clause).

% 자세한 내용은 홈페이지를 보세요: "for details, see the website".
theme_as_setting(main, _, Clause0, Clause) :-
    has(Clause0, mood, Mood), memberchk(Mood, [command, request]),
    take_part(subject, Clause0, Theme0, Clause1), holds(Theme0, focus, topic), \+ class_of(Theme0, agent),
    unset(Theme0, slot, Theme), set(Theme, [role=for, fronted_setting=true], Setting),
    add_part(Setting, Clause1, Clause).

% 탑은 높이가 300미터이다: "the tower is 300 meters high".
dimension(_, _, Clause0, Clause) :-
    ( sense_has(Clause0, copula) ; has(Clause0, word, Word), memberchk(Word, [달하, 이르, 되]) ),
    take_part(subject, Clause0, Measure, Clause1), has(Measure, word, Noun), \+ part(Measure, _, _),
    memberchk(Noun-Adjective, [높이-high, 길이-long, 깊이-deep, 폭-wide, 너비-wide, 두께-thick, 키-tall]),
    take_part(theme, Clause1, Theme, Clause2), parts(Clause2, Parts0), select(Amount0, Parts0, Amount, Parts),
    has(Amount0, kind, quantity), has(Amount0, slot), !, set(Amount0, [slot=가], Amount),
    set(Theme, [role=subject, slot=subject], Subject),
    verb_sense(Noun, [be, slot(가, [], []), Adjective], relate, Sense),
    set(Clause2, [sense=Sense, parts=Parts], Clause3), add_part(Subject, Clause3, Clause).

% 기간은 1년으로 한다 lays a term down: "the period is one year".
stipulation(main, _, Clause0, Clause) :-
    has(Clause0, word, 하), has(Clause0, operators, []), has(Clause0, ending, final(statement, written)),
    parts(Clause0, [Term0, Value0]), holds(Term0, focus, topic), \+ class_of(Term0, agent),
    has(Value0, marker, case(로)),
    \+ has(Value0, role, idiom), \+ class_in(Value0, [tool, body_part, vehicle, language, method]),
    set(Term0, [role=subject, slot=subject], Term),
    set(Value0, [role=complement, slot=가, marker=complement], Value),
    set(Clause0, [sense=sense(이, verb, [be, slot(가, [], [])], relate, [copula]), parts=[Term, Value]],
        Clause).

% 입장은 무료이다: "admission is free".
noun_as_adjective(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, Noun, Clause1), \+ part(Noun, _, _),
    \+ has(Noun, relation), has(Noun, word, Word), in_group(Word, adjective_with_copula),
    sense_has(Noun, mod(Adjective)), has(Noun, at, At),
    set(Clause1, [sense=sense(Word, adj, [Adjective], quality, []), at=At], Clause).

% 중심지 역할을 하다: "serve as a center".
serving_as(_, _, Clause0, Clause) :-
    take_part(collocate, Clause0, Role, Clause1), has(Role, word, 역할),
    take_parts(with_role(compound), Role, Nouns, Rest), append(Front, [Last], Nouns), parts(Rest, Modifiers),
    append(Front, Modifiers, Own), foldl(add_part, Own, Last, Noun0), set(Noun0, [role=as, slot=로], Noun),
    verb_sense(역할, [serve, slot(로, [as], [])], behave, Sense), set(Clause1, [sense=Sense], Clause2),
    add_part(Noun, Clause2, Clause).

% 목표는 이기는 것이다: "the goal is to win". 비가 오기 때문이다: "this is because it rains".
explanation(_, _, Clause0, Clause) :-                   % 그 이름은 바람이라는 뜻이다: a word means a word
    sense_has(Clause0, copula), has(Clause0, operators, [signifying|Outer]), part(Clause0, subject, Word),
    class_in(Word, [word, name, sign]), \+ part(Clause0, theme, _), !,
    verb_sense(이, [mean, slot(가, [], [])], relate, Sense),
    set(Clause0, [sense=Sense, operators=Outer], Clause).
explanation(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]),
    has(Clause0, operators, Operators), append(Inner, [Operator|Outer], Operators),
    memberchk(Operator, [explanatory, causal, purposive, reportive, signifying]),
    take_parts(explained(Operator, Clause0), Clause0, Topics, Rest), first_topic(Topics, Outside0, Later),
    foldl(add_part, Later, Rest, Reason), with_lent_subject(Reason, Inside0),
    (   select(Topic, Outside0, Others), has(Topic, role, Role), memberchk(Role, [theme, subject, object])
    ->  set(Topic, [role=subject, slot=subject], Subject), Outside = [Subject|Others]
    ;   Operator \== explanatory, Operator \== reportive, Outside = Outside0
    ),
    memberchk(Operator-Ending-InsideRole,
              [ explanatory-nominal(present)-complement, reportive-nominal(fact)-complement,
                signifying-nominal(fact)-complement,
                causal-link(because)-link, purposive-link(purpose)-link ]),
    set(Inside0,
        [operators=Inner, ending=Ending, role=InsideRole, marker=complement, focus=[], mood=statement],
        Inside1),
    (   InsideRole == complement
    ->  (   member(Object, Outside0), has(Object, role, object) -> set(Inside1, [slot=가, gap=object], Inside)
        ;   set(Inside1, [slot=가], Inside)
        )
    ;   Operator == causal, member(Why, Outside0), class_of(Why, reason)
    ->  set(Inside1, [role=complement, slot=가, ending=nominal(fact)], Inside)
    ;   set(Inside1, [place=after], Inside)
    ),
    append(Outside, [Inside], Parts),
    ( Operator == signifying -> Verb = mean ; Verb = be ),
    set(Clause0,
        [sense=sense(이, verb, [Verb, slot(가, [], [])], relate, [copula]), operators=Outer, parts=Parts,
         default_subject=this],
        Clause1),
    unset(Clause1, understood, Clause).

% A subject that 있다 or 많다 brings onto the scene follows "there is".
there_is(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]),
    take_part(subject, Clause0, Subject0, Clause1), \+ has(Subject0, type, gap),
    \+ ( holds(Subject0, focus, topic), \+ denied(Clause1, Subject0) ), \+ plays(Subject0, personal),
    \+ ( part(Clause0, location, Where), plays(Where, wh), \+ has(Clause0, ending, final(_, _)) ),
    \+ has(Subject0, kind, name), \+ ( part(Subject0, genitive, Owner), has(Owner, kind, pronoun) ),
    (   plays(Clause0, existence) -> Subject1 = Subject0, Clause2 = Clause1
    ;   has(Clause0, word, 많), has(Subject0, kind, common), \+ part(Clause0, theme, _),
        quantified(Clause1, Subject0, Rest, Subject1),
        verb_sense(있, [be], exist, Be), set(Rest, [sense=Be], Clause2)
    ),
    set(Subject1, [introduced=true], Subject), add_part(Subject, Clause2, Clause3),
    has(Clause3, operators, Own), subtract(Own, [found], Operators),
    set(Clause3, [there=true, operators=Operators], Clause).

% 입장료는 없다 names no place where the fee is not.
denied(Clause, Subject) :-
    plays(Clause, existence), negated(Clause), \+ has(Subject, kind, pronoun),
    \+ part(Subject, determiner, _), ( part(Subject, adnominal, _) -> true ; \+ part(Clause, location, _) ).

% 고기를 먹지 않는 사람도 있다: "some people do not eat meat".
some_do(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), plays(Clause0, existence), has(Clause0, mood, statement),
    has(Clause0, operators, Tense), subtract(Tense, [past], []),
    take_part(subject, Clause0, Noun0, Rest), has(Noun0, kind, common), holds(Noun0, focus, also),
    \+ part(Noun0, count, _), take_part(adnominal, Noun0, Relative0, Noun1),
    take_part(subject, Relative0, Gap, Relative), has(Gap, type, gap), \+ is_adjective(Relative),
    first_sense(일부, [pron], Some),
    carry([id, at], Noun0, frame{type:thing, kind:pronoun, word:일부, sense:Some, role:genitive}, Determiner),
    set(Noun1, [focus=[], plural=true], Noun2), add_part(Determiner, Noun2, Noun),
    parts(Rest, Others), foldl(add_part, [Noun|Others], Relative, Clause1), unset(Clause1, gap, Clause2),
    ( operator(Relative, past) -> Clause3 = Clause2 ; add(Clause2, operators, Tense, Clause3) ),
    carry([ending, mood, role], Clause0, Clause3, Clause).

% 아침을 주지 않는 곳도 있다: "in some places".
some_do(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), plays(Clause0, existence), has(Clause0, mood, statement),
    has(Clause0, operators, []), take_part(subject, Clause0, Noun0, Rest), holds(Noun0, focus, also),
    has(Noun0, kind, common), parts(Noun0, [Relative0]), has(Relative0, gap, location),
    take_part(location, Relative0, _, Relative1), unset(Relative1, gap, Relative), unset(Noun0, slot, Free),
    set(Free, [role=location, parts=[], focus=[], plural=true, article=some, fronted_setting=true, id=0],
        Places),
    parts(Rest, Others), foldl(add_part, [Places|Others], Relative, Clause1),
    carry([ending, mood, role], Clause0, Clause1, Clause).

% 아는 사람 있어?: "does anyone know?"
some_do(main, _, Clause0, Clause) :-
    has(Clause0, word, 있), has(Clause0, mood, question), has(Clause0, operators, Own),
    subtract(Own, [honorific], []),
    parts(Clause0, Parts0), select(Person, Parts0, Others), has(Person, word, Word), memberchk(Word, [사람, 분]),
    parts(Person, [Relative0]), take_part(subject, Relative0, Gap, Relative), has(Gap, type, gap),
    \+ has(Relative, ending, adnominal(prospective)), \+ ( member(Other, Others), has(Other, slot) ),
    set(Person, [kind=pronoun, role=subject, slot=subject, parts=[],
                 sense=sense(누구, pron, [anyone], human, [])], Anyone),
    foldl(add_part, [Anyone|Others], Relative, Clause1), unset(Clause1, gap, Clause2),
    carry([ending, mood, role], Clause0, Clause2, Clause).

% 다친 사람은 없었다: "no one was injured".
some_do(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), plays(Clause0, existence), has(Clause0, mood, statement),
    has(Clause0, operators, [not|Tense]), subtract(Tense, [past], []),
    member(Role, [subject, theme]), take_part(Role, Clause0, Noun0, Rest), has(Noun0, kind, common),
    class_of(Noun0, human),
    set(Noun0, [role=subject, slot=subject], Noun), parts(Noun, [Relative0]),
    take_part(subject, Relative0, Gap, Relative), has(Gap, type, gap),
    \+ has(Relative, ending, adnominal(prospective)), \+ negated(Relative),
    ( has(Noun, word, 사람) -> Words = [no, one]
    ; sense(Noun, Sense), sense_template(Sense, Own), Words = [no|Own] ),
    ( part(Rest, adverb, Almost), has(Almost, word, 거의) -> Said = [almost|Words] ; Said = Words ),
    set(Noun, [kind=pronoun, parts=[], marker=none, sense=sense(아무, pron, Said, human, [])], Nobody),
    take_parts(says_anyone, Rest, _, Setting), parts(Setting, Others),
    foldl(add_part, [Nobody|Others], Relative, Clause1), unset(Clause1, gap, Clause2),
    ( operator(Relative, past) -> Clause3 = Clause2 ; add(Clause2, operators, Tense, Clause3) ),
    carry([ending, mood, role], Clause0, Clause3, Clause).

says_anyone(Part) :-
    ( plays(Part, negative) ; has(Part, word, 거의) ; has(Part, count, 1), holds(Part, focus, also) ), !.

% 톰이 있다 is "Tom is there", and 사흘 동안 있다 is "stay for three days".
be_there(_, _, Clause0, Clause) :-                      % 내년에 있을 선거 "takes place"
    plays(Clause0, existence), \+ has(Clause0, there), part(Clause0, subject, Event), class_of(Event, event),
    part(Clause0, time, _), !, verb_sense(있, [take, place], occur, Sense),
    set(Clause0, [sense=Sense], Clause).
be_there(_, _, Clause0, Clause) :-
    plays(Clause0, existence), \+ has(Clause0, there), \+ has(Clause0, gap),
    sense(Clause0, sense(Key, Part, _, Class, Features)),
    (   part(Clause0, duration, _), \+ negated(Clause0) -> Template = [stay]
    ;   forall(part(Clause0, Role, Inner),
               ( memberchk(Role, [subject, link, time]) ; class_in(Inner, [connective, stance, when]) )),
        Template = [be, there]
    ),
    set(Clause0, [sense=sense(Key, Part, Template, Class, Features)], Clause).

% A topic with a timeless predicate speaks of its whole kind: "elephants are large".
generic_subject(main, _, Clause0, Clause) :-
    has(Clause0, tense, present), take_part(subject, Clause0, Subject0, Clause1),
    holds(Subject0, focus, topic),
    (   class_in(Subject0, [animal, plant]) -> true
    ;   class_in(Subject0, [occupation, child, customer, resident, believer, person]),
        has(Subject0, kind, common), \+ class_in(Subject0, [ruler, official, friend]),
        \+ has(Clause0, ending, final(_, spoken)), \+ part(Subject0, genitive, _), operator(Clause0, Modal),
        memberchk(Modal, [must, can, should, prohibited])
    ),
    \+ operator(Clause0, progressive), \+ has(Subject0, given), \+ part(Subject0, determiner, _),
    set(Subject0, [generic=true], Subject), add_part(Subject, Clause1, Clause).

% A predicate noun has the number of its subject.
predicate_number(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, subject, Subject),
    (   has(Subject, plural) ; has(Subject, generic) ; part(Subject, conjunct, _)
    ;   ( has(Subject, kind, quantity) ; plays(Subject, partitive) ), part(Subject, _, Whole),
        class_of(Whole, human)
    ;   plays(Subject, personal), sense_has(Subject, plural)
    ),
    take_part(complement, Clause0, Noun0, Clause1), has(Noun0, kind, common), \+ sense_has(Noun0, mass),
    class_of(Noun0, entity), set(Noun0, [plural=true], Noun), add_part(Noun, Clause1, Clause).

predicate_number(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, complement, Noun), has(Noun, kind, common),
    \+ has(Noun, plural),
    \+ has(Noun, relation), \+ sense_has(Noun, mass), \+ part(Noun, conjunct, _),
    \+ class_in(Noun, [kind, group]),
    take_part(subject, Clause0, Subject0, Clause1), has(Subject0, kind, common), \+ has(Subject0, generic),
    \+ sense_has(Subject0, plural), set(Subject0, [singular=true], Subject),
    add_part(Subject, Clause1, Clause).

% The predicate 많다, with its adverbs of degree, becomes a modifier of Noun.
quantified(Clause, Noun0, Rest, Noun) :-
    take_parts(degree_adverb, Clause, Adverbs, Rest),
    set(Clause, [parts=Adverbs, operators=[], role=adnominal], Many), add_part(Many, Noun0, Noun).

% Only the first topic is what is explained.
first_topic(Parts, Outside, Later) :-
    (   append(Before, [Topic|Later], Parts), \+ has(Topic, role, adverb) -> append(Before, [Topic], Outside)
    ;   Outside = Parts, Later = []
    ).

with_lent_subject(Clause0, Clause) :-
    (   \+ part(Clause0, subject, _), part(Clause0, link, Linked), has(Linked, ending, link(and)),
        part(Linked, subject, Subject)
    ->  set(Clause0, [understood=Subject], Clause)
    ;   Clause = Clause0
    ).

explained(Operator, Clause, Part) :-
    has(Part, role, Role),
    (   Role == adverb -> class_in(Part, [connective, stance])
    ;   memberchk(Role, [theme, subject, object]), holds(Part, focus, topic),
        (   memberchk(Role, [theme, object]) -> true
        ;   is_clause(Part) -> true
        ;   has(Part, word, 일), part(Part, adnominal, _), \+ passive(Clause), \+ operator(Clause, anterior)
        ->  true
        ;   class_in(Part, [idea, result, difference, role, character, duty, desire, rank]) -> true
        ;   Operator == explanatory, class_in(Part, [abstract, activity]), \+ passive(Clause),
            \+ operator(Clause, anterior), class_of(Clause, action), \+ class_of(Clause, happening)
        ->  true
        ;   Operator == signifying -> \+ class_of(Part, agent)
        ;   Operator == reportive -> \+ class_of(Part, agent), \+ has(Part, kind, name)
        ;   Operator \== explanatory, has(Part, kind, pronoun), \+ class_of(Part, human)
        )
    ).
