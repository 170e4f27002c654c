:- encoding(utf8).
:- module(restructuring_voice,
          [ made_by/4, perceptible/4, topic_as_patient/4, causative/4, tough/4, agentless_passive/4,
            idiom_modifiers/4
          ]).
/** <module> Clauses whose subject or object is another in English
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/doers').
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../pronouns', [pronoun_for/2]).
:- use_module('../shared_objects', [lacks_object/1, with_pronoun_for/5]).

% 학생들에게 책을 읽게 했다: "made the students read a book".
causative(_, _, Clause0, Clause) :-                     % 소통하는 것을 쉽게 만들다: "make it easy to"
    is_adjective(Clause0), has(Clause0, operators, [causative|Outer]),
    take_part(object, Clause0, Deed0, Clause1),
    is_clause(Deed0), \+ has(Deed0, gap), take_parts(outside_causative, Clause1, Outside, Caused0),
    set(Caused0, [operators=[], role=caused, form=participle, mood=statement], Caused),
    unset(Deed0, slot, Free),
    set(Free, [role=extraposed], Deed), has(Clause0, word, Word), verb_sense(Word, [make, it], cause, Sense),
    append(Outside, [Caused, Deed], Parts), set(Clause0, [sense=Sense, operators=Outer, parts=Parts], Clause).
causative(_, _, Clause0, Clause) :-                     % 볼 수 있게 하다, with no one to see
    has(Clause0, operators, Operators), append(Inner, [can, Operator|Outer], Operators),
    memberchk(Operator, [causative, enabling]), take_parts(outside_causative, Clause0, Outside, Caused),
    \+ causee(Outside, Caused, _, _, _), append(Inner, [made_possible|Outer], Enabled),
    set(Clause0, [operators=Enabled], Clause).
causative(_, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner0, [Operator|Outer], Operators),
    memberchk(Operator, [causative, enabling]), has(Clause0, word, Word),
    take_parts(outside_causative, Clause0, Outside0, Caused0),
    (   causee(Outside0, Caused0, Causee0, Outside, Caused1)
    ->  set(Causee0, [role=object, slot=obj], Causee), Objects = [Causee]
    ;   Outside = Outside0, Caused1 = Caused0, anyone(Clause0, Anyone), Objects = [Anyone]
    ),
    (   ( is_adjective(Clause0) ; sense(Clause0, Own), sense_template(Own, [be|_]) )
    ->  Verb = make, Form = participle, Inner = Inner0
    ;   selectchk(can, Inner0, Inner) -> Verb = allow, Form = infinitive
    ;   Inner = Inner0, ( Operator == enabling -> Verb = let ; Verb = make ), Form = bare
    ),
    set(Caused1, [operators=Inner, role=caused, form=Form, mood=statement], Caused2),
    Objects = [Doer], set(Caused2, [understood=Doer], Caused),
    verb_sense(Word, [Verb, slot(obj, [], [])], cause, Sense),
    append([Outside, Objects, [Caused]], Parts),
    set(Clause0, [sense=Sense, operators=Outer, parts=Parts], Clause).

% 이 절은 왕이 세운 것이다: "this temple was built by a king".
made_by(_, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner, [anterior, explanatory|Outer], Operators),
    subtract(Inner, [honorific, benefactive, completive], []), take_part(object, Clause0, Topic, Clause1),
    holds(Topic, focus, topic), has(Topic, slot, obj),
    (   take_part(subject, Clause1, Doer, Clause2)
    ->  unset(Doer, slot, Free), set(Free, [role=agent], Agent), add_part(Agent, Clause2, Clause3)
    ;   Clause3 = Clause1
    ),
    set(Topic, [role=subject, slot=subject], Subject), add_part(Subject, Clause3, Clause4),
    subtract(Outer, [past], Later), set(Clause4, [operators=[passive, past|Later]], Clause).

% 산이 보인다: "the mountain can be seen".
perceptible(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, word, Word), memberchk(Word, [보이, 들리]),
    sense(Clause0, Sense),
    sense_template(Sense, [be, Sensed]), memberchk(Sensed, [seen, heard]), has(Clause0, operators, Operators),
    subtract(Operators, [not, past], []), \+ part(Clause0, quotation, _),
    set(Clause0, [operators=[can|Operators]], Clause).

% 이 책은 읽기 어렵다 is "this book is hard to read", but 책을 읽기 어렵다 is "it is hard to read books".
tough(_, _, Clause0, Clause) :-                         % 아이들은 감기에 걸리기 쉽다: the subject is the doer
    has(Clause0, operators, Operators0), member(Operator, [easy, difficult]),
    select(Operator, Operators0, Said, Operators), part(Clause0, subject, Subject), sense(Clause0, Sense),
    (   part(Clause0, _, Part), has(Part, slot, Slot), memberchk(Slot, [obj, noun]), Part \== Subject -> true
    ;   passive(Clause0) -> true
    ;   \+ transitive(Sense),
        ( class_in(Subject, [agent, animal]) ; class_in(Clause0, [happening, state, break, fall]) )
    ),
    !,
    (   Operator == easy -> ( ( needs_doer(Sense) ; passive(Clause0) ) -> Said = easily ; Said = likely )
    ;   class_in(Subject, [agent, animal]) -> Said = hard_for
    ;   Said = unlikely
    ),
    set(Clause0, [operators=Operators], Clause).
tough(Form, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), member(Operator, Operators),
    memberchk(Operator, [easy, difficult, worth]), !,
    (   take_part(subject, Clause0, Question, Clause1), is_clause(Question), \+ has(Question, gap),
        open_object(Clause0)
    ->  set(Question, [role=object, slot=obj], Object), add_part(Object, Clause1, Clause2),
        set(Clause2, [default_subject=it], Clause)
    ;   part(Clause0, subject, _) -> set(Clause0, [gap=object], Clause)
    ;   memberchk(Form, [main, finite]), unset(Clause0, understood, Clause1),
        (   has(Clause0, understood, Thing), \+ class_of(Thing, agent), open_object(Clause0)
        ->  pronoun_for(Thing, Pronoun), Object = [understood_object=Pronoun]
        ;   Object = []
        ),
        set(Clause1, [default_subject=it|Object], Clause)
    ).

open_object(Clause) :-
    \+ part(Clause, quotation, _),
    sense(Clause, Sense), transitive(Sense), \+ ( part(Clause, _, Part), has(Part, slot, obj) ).

% 이 문장은 확인할 필요가 있다: a thing that is the topic of a deed with no doer undergoes it.
topic_as_patient(_, _, Clause0, Clause) :-
    has(Clause0, undergone), has(Clause0, mood, statement), \+ has(Clause0, understood_object), !,
    has(Clause0, operators, Operators), set(Clause0, [operators=[passive|Operators]], Clause).
topic_as_patient(_, Env, Clause0, Clause) :-            % 필터는 씻은 뒤 말리세요: the hearer does both
    has(Env, addressing, true), has(Clause0, ending, link(_)), lacks_object(Clause0),
    class_in(Clause0, [handling, making]), take_part(subject, Clause0, Topic, Clause1),
    holds(Topic, focus, topic), class_of(Topic, thing), set(Topic, [role=object, slot=obj], Object),
    add_part(Object, Clause1, Clause).
topic_as_patient(_, _, Clause0, Clause) :-
    has(Clause0, mood, Mood), memberchk(Mood, [command, request]), lacks_object(Clause0),
    take_part(link, Clause0, First0, Clause1), has(First0, ending, link(after)), part(First0, _, Thing),
    class_of(Thing, thing), has(Thing, slot, Slot), ( Slot == obj ; holds(Thing, focus, topic) ),
    with_pronoun_for(Thing, First0, Clause1, First, Clause2), add_part(First, Clause2, Clause).
topic_as_patient(Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, mood, statement), \+ has(Env, speaker), \+ has(Env, elided),
    sense(Clause0, Sense), sense_part(Sense, verb), transitive(Sense), \+ passive(Clause0),
    (   class_in(Clause0,
                 [handling, making, examine, call, buy, sell, seek, prevent, allow, end, carry, send])
    ->  true
    ;   needs_doer(Sense), \+ has(Env, spoken, true), \+ class_in(Clause0, [know, want, like, dislike])
    ),
    has(Clause0, operators, Operators),
    subtract(Operators, [past, not, will, can, may, must, should, need, prohibited, completive], []),
    (   take_part(subject, Clause0, Topic, Clause1)
    ->  \+ ( part(Clause0, _, Part), ( has(Part, slot, obj) ; has(Part, role, quotation) ) )
    ;   \+ has(Clause0, understood), \+ has(Env, addressing, true),
        \+ ( has(Env, spoken, true), memberchk(past, Operators) ),
        take_part(object, Clause0, Topic, Clause1), has(Topic, slot, obj)
    ),
    has(Topic, type, thing), holds(Topic, focus, topic), has(Topic, kind, common),
    \+ class_in(Topic, [agent, animal, territory, machine]),
    set(Topic, [role=subject, slot=subject], Subject), add_part(Subject, Clause1, Clause2),
    set(Clause2, [operators=[passive|Operators]], Clause).

% 비가 올 것으로 예상했다: "it was expected that it would rain".
agentless_passive(main, Env, Clause0, Clause) :-
    has(Env, formal, true), \+ has(Env, elided), \+ has(Env, speaker), \+ has(Clause0, understood),
    \+ part(Clause0, subject, _), has(Clause0, mood, statement), part(Clause0, quotation, Report),
    \+ has(Report, quoted), has(Report, mood, statement), \+ part(Clause0, object, _), \+ passive(Clause0),
    sense(Clause0, Sense), sense_template(Sense, [Verb|_]), in_group(Verb, impersonal_passive),
    has(Clause0, operators, Own), subtract(Own, [progressive], Operators),
    subtract(Operators, [past, can], []),
    set(Clause0, [operators=[passive|Operators], default_subject=it], Clause).

% With no one to do it, the object becomes the subject of a passive.
agentless_passive(Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), \+ has(Env, elided), \+ has(Clause0, understood),
    \+ has(Clause0, default_subject), \+ part(Clause0, subject, _), has(Clause0, mood, statement),
    (   has(Env, formal, true) -> true
    ;   class_of(Clause0, call), has(Clause0, tense, present), \+ has(Env, spoken, true)
    ),
    \+ has(Env, speaker), \+ has(Env, addressing, true),
    \+ ( has(Clause0, ending, link(if)), has(Clause0, tense, present) ),
    has(Clause0, operators, Operators),
    (   take_part(complement, Clause0, Object, Clause1), has(Clause0, sense, sense(_, _, [to, need|_], _, _))
    ->  true
    ;   take_part(object, Clause0, Object, Clause1), has(Object, slot, obj), \+ is_clause(Object),
        \+ has(Object, type, gap),
        \+ class_in(Clause0, [state, want, like, dislike, know, motion, bodily, see, hear, meet]),
        \+ has(Clause0, goes_on), \+ plays(Object, reflexive),
        subtract(Operators,
                 [past, not, will, progressive, completive, honorific, benefactive, emphatic, eventual], [])
    ),
    sense(Clause0, Sense), sense_template(Sense, [Verb|_]), \+ ( in_group(Verb, stative), Verb \== to ),
    set(Object, [role=subject, slot=subject], Subject), add_part(Subject, Clause1, Clause2),
    set(Clause2, [operators=[passive|Operators]], Clause).

% 영어 공부를 열심히 하다: the noun is gone into the verb, and its modifiers become the verb's.
idiom_modifiers(_, _, Clause0, Clause) :-
    part(Clause0, idiom, _),
    take_parts(with_role(idiom), Clause0, Idioms, Clause1),
    foldl(moved_modifiers, Idioms, Clause1, Clause).

outside_causative(Part) :-
    has(Part, role, Role),
    (   memberchk(Role, [subject, theme, sentence]) -> true
    ;   Role == link
    ->  \+ has(Part, ending, link(manner)),
        \+ ( has(Part, ending, link(and)), is_adjective(Part), \+ part(Part, subject, _),
             \+ has(Part, comma) )
    ;   Role == adverb, class_in(Part, [connective, stance])
    ).

causee(Outside0, Caused, Causee, [Causer|Others], Caused) :-
    select(Theme, Outside0, Outside1), has(Theme, role, theme), select(Causee, Outside1, Others),
    has(Causee, role, subject), !, set(Theme, [role=subject, slot=subject], Causer).
causee(Outside, Caused0, Causee, Outside, Caused) :-
    parts(Caused0, Parts0), select(Causee, Parts0, Parts),
    ( has(Causee, marker, case(에게)) ; has(Causee, role, object), \+ has(Causee, slot) ), !,
    set(Caused0, [parts=Parts], Caused).
causee(Outside, Caused0, Causee, Outside, Caused) :-    % 우리를 웃게 했다: it is we who laugh
    take_part(object, Caused0, Causee, Caused), class_in(Causee, [agent, animal]), sense(Caused0, Sense),
    sense_template(Sense, [Verb|_]), ( sense_slot(Sense, obj, [_|_], _) ; in_group(Verb, intransitive_too) ),
    !.
causee(Outside0, Caused, Causee, Outside, Caused) :-
    select(Causee, Outside0, Outside), has(Causee, role, subject), has(Causee, marker, case(가)),
    class_of(Causee, agent), \+ ( class_of(Causee, group), far_from_verb(Causee, Caused) ), !.

far_from_verb(Subject, Clause) :- has(Subject, id, First), has(Clause, id, Last), Last - First > 5.

anyone(Clause,
       frame{type:thing, kind:pronoun, word:Word, sense:Sense, role:object, slot:obj, at:At, last:At, id:0,
             marker:none, focus:[]}) :-
    has(Clause, at, At),
    ( ( is_adjective(Clause) ; operator(Clause, passive) ) -> Word = 그것 ; Word = 당신 ),
    first_sense(Word, [pron], Sense).

moved_modifiers(Idiom, Clause0, Clause) :-
    parts(Idiom, Parts), partition(with_role(compound), Parts, Nouns, Others),
    (   append(Front, [Last], Nouns) -> foldl(add_part, Front, Last, Object), Modifiers = [Object|Others]
    ;   Modifiers = Others
    ),
    foldl(moved_modifier, Modifiers, Clause0, Clause).

moved_modifier(Modifier0, Clause0, Clause) :-
    has(Modifier0, role, Role), sense(Clause0, Sense),
    (   Role == adverb -> Modifier = Modifier0
    ;   Role == determiner
    ->  first_sense(전혀, [adv], AtAll), set(Modifier0, [category=adverb, role=adverb, sense=AtAll], Modifier)
    ;   Role == adnominal, has(Modifier0, word, Word), memberchk(Word, [많, 크, 깊, 강하, 심하])
    ->  ( sense_has(Clause0, it) -> Greatly = sense(크게, adv, [heavily], manner, [])
        ; first_sense(크게, [adv], Greatly) ),
        set(Modifier0, [type=modifier, category=adverb, role=adverb, sense=Greatly, parts=[]], Modifier)
    ;   Role == adnominal
    ->  take_parts(with_role(subject), Modifier0, _, Bare),
        set(Bare, [role=link, ending=link(manner)], Modifier)
    ;   Role == genitive, sense_slot(Sense, 의, _, _) -> set(Modifier0, [role=object, slot=의], Modifier)
    ;   \+ ( part(Clause0, _, Other), has(Other, slot, obj) )
    ->  set(Modifier0, [role=object, slot=obj], Modifier)
    ;   set(Modifier0, [role=about], Modifier)
    ),
    add_part(Modifier, Clause0, Clause).
