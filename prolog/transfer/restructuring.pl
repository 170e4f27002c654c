:- encoding(utf8).
:- module(transfer_restructuring, [restructured/4]).
/** <module> Where English builds a clause differently

Each rule rewrites a clause's frame before its template is filled.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts, [degree_adverb/1]).

%!  restructured(+Clause0, +Form, +Env, -Clause) is det.
restructured(Clause0, Form, Env, Clause) :-
    foldl(applied(Form, Env),
          [ hearsay, examples, negative_verb, negative_adverb, supposition, attitude, in_progress, keep_and_stop, idiom_modifiers, has_many, theme_as_possessor, nothing_but, causative, explanation, addressee_as_object,
            courtesy, two_quotations, since, raising, tough, talk, perfect, predicate_number, there_is, agentless_passive, generic_subject, leftovers ],
          Clause0, Clause).

applied(Form, Env, Rule, Clause0, Clause) :- ( rule(Rule, Form, Env, Clause0, Clause1) -> Clause = Clause1 ; Clause = Clause0 ).

verb(Key, Template, Class, sense(Key, verb, Template, Class, [])).

% After "according to", 다고 한다 adds nothing.
rule(hearsay, main, _, Clause0, Clause) :-
    plays(Clause0, reporting), \+ part(Clause0, subject, _), take_part(quotation, Clause0, Report, Frame),
    once(( member(Own, [Frame, Report]), part(Own, Role, Source), ( Role == according_to ; sense(Source, sense(_, _, [according|_], _, _)) ) )),
    \+ part(Report, link, _), \+ has(Report, quoted),
    parts(Frame, Others), foldl(add_part, Others, Report, Clause).

% 주요 도시로는 서울이 있다: "major cities include Seoul".
rule(examples, _, _, Clause0, Clause) :-
    plays(Clause0, existence), take_part(subject, Clause0, Examples0, Clause1),
    parts(Clause1, Parts0), select(Kind0, Parts0, Kind, Parts), has(Kind0, marker, case(로)), holds(Kind0, focus, topic),
    set(Kind0, [role=subject, slot=subject, plural=true, generic=true], Kind), set(Examples0, [role=object, slot=obj], Examples),
    verb(있, [include, slot(obj, [], [])], include, Include),
    set(Clause1, [sense=Include, parts=Parts], Clause2), add_part(Examples, Clause2, Clause).

% 모르다 is "not know".
rule(negative_verb, _, _, Clause0, Clause) :-
    sense(Clause0, sense(Key, Part, Template0, Class, Features)),
    (   Template0 = [to, not|Rest] -> Template = [to|Rest] ; Part == verb, Template0 = [not|Template] ),
    has(Clause0, operators, Operators),
    set(Clause0, [sense=sense(Key, Part, Template, Class, Features), operators=[not|Operators]], Clause).

% 절대 … 않다 is "never", and 거의 … 않다 is "hardly": the adverb carries the negation.
rule(negative_adverb, _, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0), selectchk(not, Operators0, Operators),
    parts(Clause0, Parts0), select(Adverb0, Parts0, Adverb, Parts), has(Adverb0, role, adverb), sense(Adverb0, Sense),
    ( sense_feature(Sense, neg(Word)) -> true ; sense_template(Sense, [Word]) ),
    memberchk(Word-Negative, [ever-never, never-never, hardly-hardly, rarely-rarely, seldom-seldom, scarcely-scarcely]),
    !,
    sense_key(Sense, Key), set(Adverb0, [sense=sense(Key, adv, [Negative], frequency, [])], Adverb),
    set(Clause0, [operators=Operators, parts=Parts, implicitly_negative=true], Clause).

% 비가 오는 줄 알았다: "I thought it was raining".
rule(supposition, _, _, Clause0, Clause) :-
    has(Clause0, word, 알), parts(Clause0, Parts0), select(Belief, Parts0, Quotation, Parts), has(Belief, ending, nominal(belief)),
    unset(Belief, slot, Free), set(Free, [role=quotation], Quotation),
    verb(알, [think], think, Think), set(Clause0, [sense=Think, parts=Parts], Clause).

% Some auxiliaries are a verb of their own where the clause has two subjects, or one who is not the
% speaker: 나는 그가 왔으면 좋겠다, "I hope that he comes". In speech 것 같다 is "I think".
rule(attitude, main, Env, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner0, [Operator|Outer], Operators),
    memberchk(Operator-Verb-Added, [seem-think-[], wish-hope-[], know_how-know-[will], reported-say-[]]),
    (   take_part(theme, Clause0, Holder0, Content0), class_of(Holder0, human)
    ->  set(Holder0, [role=subject, slot=subject], Holder), Holders = [Holder]
    ;   Content0 = Clause0, Holders = [], Outer == [],
        (   Operator == seem -> has(Env, spoken, true), has(Clause0, mood, statement)
        ;   Operator == wish, part(Clause0, subject, Subject), \+ has(Subject, word, 나)
        )
    ),
    append(Inner0, Added, Inner), unset(Content0, notes, Content1),
    set(Content1, [operators=Inner, role=quotation, mood=statement], Content),
    has(Clause0, word, Word), verb(Word, [Verb], think, Sense), append(Holders, [Content], Parts),
    unset(Clause0, understood, Clause1), set(Clause1, [sense=Sense, operators=Outer, parts=Parts], Clause2),
    ( memberchk(past, Outer) -> Clause = Clause2 ; set(Clause2, [tense=present], Clause) ).

% 계속 읽다 is "continue to read", and 그만 울어 is "stop crying".
rule(keep_and_stop, _, _, Clause0, Clause) :-
    class_of(Clause0, action), parts(Clause0, Parts0), select(Adverb, Parts0, Parts), has(Adverb, role, adverb), has(Adverb, word, Word),
    has(Clause0, operators, Operators0),
    (   memberchk(Word, [계속, 계속해서]) -> Operator = continue ; Word == 그만, \+ memberchk(past, Operators0), Operator = stop ),
    subtract(Operators0, [progressive, not], Operators1), ( Operators1 == Operators0 ; \+ memberchk(not, Operators0) ), !,
    ( selectchk(passive, Operators1, Outer) -> Operators = [passive, Operator|Outer] ; Operators = [Operator|Operators1] ),
    set(Clause0, [operators=Operators, parts=Parts], Clause).

% 뭐 하는 거야?: "what are you doing?"
rule(in_progress, main, Env, Clause0, Clause) :-
    has(Env, spoken, true), has(Clause0, mood, question), has(Clause0, operators, [explanatory]), class_of(Clause0, action),
    set(Clause0, [operators=[progressive]], Clause).

% 그에게 가라고 말했다: "told him to go".
rule(addressee_as_object, _, _, Clause0, Clause) :-
    \+ ( sense_has(Clause0, glossary), sense(Clause0, sense(_, _, [Term|_], _, _)), memberchk(Term, [say, request]) ),
    sense(Clause0, sense(Key, verb, [Verb0|_], Class, _)), \+ operator(Clause0, passive),
    \+ ( part(Clause0, object, Thing), \+ is_clause(Thing) ),
    part(Clause0, _, Addressee), has(Addressee, marker, case(Case)),
    ( Case == 에게 -> true ; Case == 에, class_in(Addressee, [agent, country]) ),
    (   Verb0 == say -> Verb = tell, \+ ( part(Clause0, quotation, Quotation), has(Quotation, quoted) )
    ;   in_group(Verb0, takes_addressee) -> Verb = Verb0, part(Clause0, quotation, _)
    ;   ( memberchk(Verb0, [request, demand]) -> Verb = ask ; Verb = Verb0 ), in_group(Verb, takes_object_and_infinitive),
        part(Clause0, _, Request), ( has(Request, mood, command) ; has(Request, ending, link(so_that)) ; has(Request, ending, nominal(prospective)) )
    ),
    has(Addressee, role, Role), take_part(Role, Clause0, Taken, Clause1), set(Taken, [slot=에게], Object), add_part(Object, Clause1, Clause2),
    verb(Key, [Verb, slot(에게, [], []), slot(obj, [], [])], Class, Sense), set(Clause2, [sense=Sense], Clause).

% 주시겠어요? is "could you", 하시겠어요? is "would you like to", and 주세요 is "please give me".
rule(courtesy, main, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0), ( has(Clause0, word, Word), sub_atom(Word, _, 1, 0, 주) -> Favour = true ; memberchk(benefactive, Operators0) -> Favour = true ; Favour = false ),
    (   has(Clause0, mood, question), append(Inner, [honorific, will], Operators0)
    ->  ( Favour == true -> Operator = could ; Operator = would_like ), append(Inner, [honorific, Operator], Operators)
    ;   has(Clause0, mood, command), has(Clause0, word, 주), Operators = [benefactive|Operators0]
    ),
    set(Clause0, [operators=Operators], Clause1),
    (   sense(Clause1, sense(Key, verb, [give, slot(obj, [], _)|_], Class, _)), \+ part(Clause1, recipient, _)
    ->  verb(Key, [give, me, slot(obj, [], [])], Class, Sense), set(Clause1, [sense=Sense], Clause)
    ;   Clause = Clause1
    ).

% “A”며 “B”고 말했다 is one quotation of two sentences.
rule(two_quotations, _, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [First0, Second0|After], Parts0),
    has(First0, ending, link(saying)), has(First0, quoted), has(Second0, role, quotation), has(Second0, quoted),
    unset(First0, quoted, Plain), set(Plain, [role=sentence, stop=['.']], First), add_part(First, Second0, Second),
    append(Before, [Second|After], Parts), set(Clause0, [parts=Parts], Clause).

% 2004년 이후 with something that still goes on is "since", with the perfect.
rule(since, _, _, Clause0, Clause) :-
    take_part(after, Clause0, Start, Clause1), \+ class_of(Start, time_unit), has(Clause0, operators, Operators0),
    (   last(Operators0, progressive) -> append(Operators0, [perfect], Operators)
    ;   memberchk(continuative, Operators0), Operators = Operators0
    ),
    set(Start, [role=since], Since), add_part(Since, Clause1, Clause2), set(Clause2, [operators=Operators], Clause).

% 그는 죽은 것으로 추정된다: "he is presumed to have died".
rule(raising, _, _, Clause0, Clause) :-
    part(Clause0, subject, _), passive(Clause0),
    take_part(quotation, Clause0, Report0, Clause1), \+ part(Report0, subject, _), \+ has(Report0, quoted),
    set(Report0, [raised=true], Report), add_part(Report, Clause1, Clause).

% 이 책은 읽기 어렵다 is "this book is hard to read", but 책을 읽기 어렵다 is "it is hard to read books".
rule(tough, Form, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), member(Operator, Operators), memberchk(Operator, [easy, difficult]), !,
    (   part(Clause0, subject, _) -> set(Clause0, [gap=object], Clause)
    ;   memberchk(Form, [main, finite]), unset(Clause0, understood, Clause1), set(Clause1, [default_subject=it], Clause)
    ).

% With nothing said, one talks.
rule(talk, _, _, Clause0, Clause) :-
    \+ sense_has(Clause0, glossary),
    sense(Clause0, sense(Key, verb, [say|_], Class, _)), \+ operator(Clause0, passive),
    \+ ( part(Clause0, Role, Part), ( memberchk(Role, [quotation, named, object]) ; has(Part, slot, obj) ) ),
    \+ has(Clause0, ending, link(just_as)), \+ ( part(Clause0, adverb, Adverb), sense(Adverb, sense(_, _, [so|_], _, _)) ),
    ( part(Clause0, about, _) -> Verb = talk ; Verb = speak ),
    verb(Key, [Verb, slot(에게, [to], [])], Class, Sense), set(Clause0, [sense=Sense], Clause).

% 아직 오지 않았다: "has not come yet".
rule(perfect, Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, operators, Operators0), \+ has(Clause0, tense_carried),
    append(Inner, [past], Operators0), subtract(Inner, [not, passive, honorific, completive], []),
    part(Clause0, Role, Part), ( Role == since ; has(Part, word, Word), in_group(Word, perfect_adverb) ), !,
    append(Inner, [perfect], Operators), set(Clause0, [operators=Operators], Clause).

% A predicate noun has the number of its subject.
rule(predicate_number, _, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, subject, Subject), ( has(Subject, plural) ; part(Subject, conjunct, _) ; plays(Subject, personal), sense_has(Subject, plural) ),
    take_part(complement, Clause0, Noun0, Clause1), has(Noun0, kind, common), \+ sense_has(Noun0, mass), class_of(Noun0, entity),
    set(Noun0, [plural=true], Noun), add_part(Noun, Clause1, Clause).

% 영어 공부를 열심히 하다: the noun is gone into the verb, and its modifiers become the verb's.
rule(idiom_modifiers, _, _, Clause0, Clause) :-
    part(Clause0, idiom, _),
    take_parts(with_role(idiom), Clause0, Idioms, Clause1),
    foldl(moved_modifiers, Idioms, Clause1, Clause).

% 나는 책이 많다: "I have many books".
rule(has_many, _, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [많, 적]), take_part(theme, Clause0, Theme, Clause1),
    take_part(subject, Clause1, Owned0, Clause2), has(Owned0, kind, common),
    quantified(Clause2, Owned0, Rest, Owned1),
    set(Theme, [role=subject, slot=subject], Owner), set(Owned1, [role=object, slot=obj], Owned),
    foldl(add_part, [Owner, Owned], Rest, Clause3),
    verb(Word, [have, slot(obj, [], [])], have, Have), set(Clause3, [sense=Have], Clause).

% 코끼리는 코가 길다: "the elephant's nose is long".
rule(theme_as_possessor, _, _, Clause0, Clause) :-
    take_part(theme, Clause0, Theme, Clause1), \+ is_clause(Theme),
    (   take_part(subject, Clause1, Subject0, Clause2)
    ->  has(Subject0, type, thing), has(Subject0, kind, common), \+ part(Subject0, genitive, _), \+ part(Subject0, determiner, _),
        ( class_of(Subject0, agent) -> ( class_of(Subject0, kin) ; \+ class_of(Theme, human) ) ; true ), \+ part(Clause0, object, _),
        set(Theme, [role=genitive, focus=[]], Owner), add_part(Owner, Subject0, Subject), add_part(Subject, Clause2, Clause)
    ).

% 천 원밖에 없다: the negation belongs to 밖에, which is "only".
rule(nothing_but, _, _, Clause0, Clause) :-
    part(Clause0, _, Part), holds(Part, focus, nothing_but),
    has(Clause0, operators, Operators0), selectchk(not, Operators0, Operators),
    set(Clause0, [operators=Operators], Clause).

% 학생들에게 책을 읽게 했다: "made the students read a book".
rule(causative, _, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner0, [Operator|Outer], Operators), memberchk(Operator, [causative, enabling]),
    has(Clause0, word, Word), take_parts(outside_causative, Clause0, Outside0, Caused0),
    (   causee(Outside0, Caused0, Causee0, Outside, Caused1)
    ->  set(Causee0, [role=object, slot=obj], Causee), Objects = [Causee]
    ;   Outside = Outside0, Caused1 = Caused0, anyone(Clause0, Anyone), Objects = [Anyone]
    ),
    (   ( is_adjective(Clause0) ; sense(Clause0, Own), sense_template(Own, [be|_]) ) -> Verb = make, Form = participle, Inner = Inner0
    ;   selectchk(can, Inner0, Inner) -> Verb = allow, Form = infinitive
    ;   Inner = Inner0, ( Operator == enabling -> Verb = let ; Verb = make ), Form = bare
    ),
    set(Caused1, [operators=Inner, role=caused, form=Form, mood=statement], Caused2), unset(Caused2, understood, Caused),
    verb(Word, [Verb, slot(obj, [], [])], cause, Sense),
    append([Outside, Objects, [Caused]], Parts),
    set(Clause0, [sense=Sense, operators=Outer, parts=Parts], Clause).

% 목표는 이기는 것이다: "the goal is to win". 비가 오기 때문이다: "this is because it rains".
rule(explanation, Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]),
    has(Clause0, operators, Operators), append(Inner, [Operator|Outer], Operators),
    memberchk(Operator, [explanatory, causal, purposive, reportive]),
    take_parts(explained(Operator), Clause0, Outside0, Inside0),
    (   select(Topic, Outside0, Others), has(Topic, role, Role), memberchk(Role, [theme, subject, object])
    ->  set(Topic, [role=subject, slot=subject], Subject), Outside = [Subject|Others]
    ;   Operator \== explanatory, Operator \== reportive, Outside = Outside0
    ),
    memberchk(Operator-Ending-InsideRole, [ explanatory-nominal(present)-complement, reportive-nominal(fact)-complement,
                                            causal-link(because)-link, purposive-link(purpose)-link ]),
    set(Inside0, [operators=Inner, ending=Ending, role=InsideRole, marker=complement, focus=[], mood=statement], Inside1),
    (   InsideRole == complement
    ->  ( member(Object, Outside0), has(Object, role, object) -> set(Inside1, [slot=가, gap=object], Inside) ; set(Inside1, [slot=가], Inside) )
    ;   set(Inside1, [place=after], Inside) ),
    append(Outside, [Inside], Parts),
    set(Clause0, [sense=sense(이, verb, [be, slot(가, [], [])], relate, [copula]), operators=Outer, parts=Parts,
                  default_subject=this], Clause1),
    unset(Clause1, understood, Clause).

% A subject that 있다 or 많다 brings onto the scene follows "there is".
rule(there_is, Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]),
    take_part(subject, Clause0, Subject0, Clause1), \+ has(Subject0, type, gap),
    \+ holds(Subject0, focus, topic) , \+ plays(Subject0, personal), \+ has(Subject0, kind, name),
    \+ ( part(Subject0, genitive, Owner), has(Owner, kind, pronoun) ),
    (   plays(Clause0, existence) -> Subject1 = Subject0, Clause2 = Clause1
    ;   has(Clause0, word, 많), has(Subject0, kind, common), \+ part(Clause0, theme, _),
        quantified(Clause1, Subject0, Rest, Subject1),
        verb(있, [be], exist, Be), set(Rest, [sense=Be], Clause2)
    ),
    set(Subject1, [introduced=true], Subject), add_part(Subject, Clause2, Clause3),
    set(Clause3, [there=true], Clause).

% With no one to do it, the object becomes the subject of a passive.
rule(agentless_passive, Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), \+ has(Env, elided), \+ has(Clause0, understood), \+ has(Clause0, default_subject),
    \+ part(Clause0, subject, _), has(Clause0, mood, statement), has(Env, formal, true), \+ has(Env, speaker),
    has(Clause0, operators, Operators),
    (   take_part(complement, Clause0, Object, Clause1), has(Clause0, sense, sense(_, _, [to, need|_], _, _))
    ->  true
    ;   take_part(object, Clause0, Object, Clause1), has(Object, slot, obj), \+ is_clause(Object), \+ has(Object, type, gap),
        \+ class_in(Clause0, [state, want, like, dislike, know, motion, bodily, see, hear, meet]), \+ has(Clause0, goes_on), \+ plays(Object, reflexive),
        subtract(Operators, [past, not, will, progressive, completive, honorific, benefactive, emphatic, eventual], [])
    ),
    sense(Clause0, Sense), sense_template(Sense, [Verb|_]), \+ ( in_group(Verb, stative), Verb \== to ),
    set(Object, [role=subject, slot=subject], Subject), add_part(Subject, Clause1, Clause2),
    set(Clause2, [operators=[passive|Operators]], Clause).

% A topic with a timeless predicate speaks of its whole kind: "elephants are large".
rule(generic_subject, main, _, Clause0, Clause) :-
    has(Clause0, tense, present), take_part(subject, Clause0, Subject0, Clause1), holds(Subject0, focus, topic),
    class_in(Subject0, [animal, plant]), \+ operator(Clause0, progressive), \+ has(Subject0, given), \+ part(Subject0, determiner, _),
    set(Subject0, [generic=true], Subject), add_part(Subject, Clause1, Clause).

% A phrase whose slot the English template lacks, or that another phrase has, is kept as an adjunct.
rule(leftovers, _, _, Clause0, Clause) :-
    sense(Clause0, Sense), sense_template(Sense, Template),
    findall(Slot, ( member(Item, Template), ( Item = slot(Slot, _, _) ; Item = noun(_), Slot = noun ) ), Slots),
    parts(Clause0, Parts0), foldl(in_open_slot, Parts0, Parts, [subject|Slots], _),
    set(Clause0, [parts=Parts], Clause).

in_open_slot(Part0, Part, Open0, Open) :-
    (   \+ has(Part0, slot) -> Part = Part0, Open = Open0
    ;   has(Part0, slot, Slot), selectchk(Slot, Open0, Open) -> Part = Part0
    ;   Open = Open0, unset(Part0, slot, Free), ( has(Free, role, subject) -> set(Free, [role=theme], Part) ; Part = Free )
    ).

% The predicate 많다, with its adverbs of degree, becomes a modifier of Noun.
quantified(Clause, Noun0, Rest, Noun) :-
    take_parts(degree_adverb, Clause, Adverbs, Rest),
    set(Clause, [parts=Adverbs, operators=[], role=adnominal], Many), add_part(Many, Noun0, Noun).

moved_modifiers(Idiom, Clause0, Clause) :-
    parts(Idiom, Parts), partition(with_role(compound), Parts, Nouns, Others),
    (   append(Front, [Last], Nouns) -> foldl(add_part, Front, Last, Object), Modifiers = [Object|Others] ; Modifiers = Others ),
    foldl(moved_modifier, Modifiers, Clause0, Clause).

moved_modifier(Modifier0, Clause0, Clause) :-
    has(Modifier0, role, Role), sense(Clause0, Sense),
    (   Role == adverb -> Modifier = Modifier0
    ;   Role == adnominal, has(Modifier0, word, Word), memberchk(Word, [많, 크, 깊, 강하, 심하])
    ->  first_sense(크게, [adv], Greatly), set(Modifier0, [type=modifier, category=adverb, role=adverb, sense=Greatly, parts=[]], Modifier)
    ;   Role == adnominal
    ->  take_parts(with_role(subject), Modifier0, _, Bare), set(Bare, [role=link, ending=link(manner)], Modifier)
    ;   Role == genitive, sense_slot(Sense, 의, _, _) -> set(Modifier0, [role=object, slot=의], Modifier)
    ;   \+ ( part(Clause0, _, Other), has(Other, slot, obj) ) -> set(Modifier0, [role=object, slot=obj], Modifier)
    ;   set(Modifier0, [role=about], Modifier)
    ),
    add_part(Modifier, Clause0, Clause).

anyone(Clause, frame{type:thing, kind:pronoun, word:Word, sense:Sense, role:object, slot:obj, at:At, last:At, id:0, marker:none, focus:[]}) :-
    has(Clause, at, At), ( ( is_adjective(Clause) ; operator(Clause, passive) ) -> Word = 그것 ; Word = 당신 ), first_sense(Word, [pron], Sense).

outside_causative(Part) :-
    has(Part, role, Role),
    (   memberchk(Role, [subject, theme, sentence]) -> true
    ;   Role == link -> \+ has(Part, ending, link(manner))
    ;   Role == adverb, class_in(Part, [connective, stance])
    ).

causee(Outside0, Caused, Causee, [Causer|Others], Caused) :-
    select(Theme, Outside0, Outside1), has(Theme, role, theme), select(Causee, Outside1, Others), has(Causee, role, subject), !,
    set(Theme, [role=subject, slot=subject], Causer).
causee(Outside, Caused0, Causee, Outside, Caused) :-
    parts(Caused0, Parts0), select(Causee, Parts0, Parts),
    ( has(Causee, marker, case(에게)) ; has(Causee, role, object), \+ has(Causee, slot) ), !,
    set(Caused0, [parts=Parts], Caused).
causee(Outside0, Caused, Causee, Outside, Caused) :-
    select(Causee, Outside0, Outside), has(Causee, role, subject), has(Causee, marker, case(가)), class_of(Causee, agent), !.

explained(Operator, Part) :-
    has(Part, role, Role),
    (   Role == adverb -> class_in(Part, [connective, stance])
    ;   memberchk(Role, [theme, subject, object]), holds(Part, focus, topic),
        (   memberchk(Role, [theme, object]) -> true
        ;   is_clause(Part) -> true
        ;   class_in(Part, [idea, result, difference, role, character, duty, desire, rank]) -> true
        ;   Operator == reportive -> \+ class_of(Part, agent), \+ has(Part, kind, name)
        ;   Operator \== explanatory, has(Part, kind, pronoun), \+ class_of(Part, human)
        )
    ).
