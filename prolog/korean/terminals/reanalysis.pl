:- encoding(utf8).
:- module(reanalysis, [reanalysed/2]).
/** <module> Terminals that their neighbours show to be something else

Most are nouns that act as predicates: news and reference prose leave out 하다 and the copula.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(predicates, [copula/1]).

reanalysed(Terminals0, Terminals) :- reanalysed(Terminals0, [], Terminals).

reanalysed([], _, []).
reanalysed([Rank, Noun, Adjective0|Later], Earlier, Terminals) :-      % 세 번째로 인구가 많은
    has(Rank, word, 번째), has(Noun, marker, case(가)), pair(Rank, Adjective0, [Ranked]), !,
    carry([at], Adjective0, Ranked, Adjective), reanalysed([Noun, Adjective|Later], Earlier, Terminals).
reanalysed([First0, Second|Later], Earlier, Terminals) :-
    (   Earlier = [Previous|_], modifies_next(Previous) -> set(First0, [modified=true], First)
    ;   First = First0
    ),
    pair(First, Second, New), !,
    append(New, Later, Changed), Changed = [Terminal|Rest0],
    (   New = [_] -> reanalysed(Changed, Earlier, Terminals)
    ;   Terminals = [Terminal|Rest], reanalysed(Rest0, [Terminal|Earlier], Rest)
    ).
reanalysed([Terminal|Later], Earlier, Terminals) :-
    (   predicate_use(Terminal, Earlier, Later, New) -> true ; New = [Terminal] ),
    append(New, Rest, Terminals),
    reanalysed(Later, [Terminal|Earlier], Rest).

%!  pair(+First, +Second, -Terminals) is semidet.
%   Two neighbours, one of which shows what the other is.

% 1990년대 초: "the early 1990s".
pair(Time, Edge, [Terminal]) :-
    has(Time, marker, none), \+ has(Time, comma), has(Time, senses, [Period|_]),
    sense_is_any(Period, [era, year, month]), ( has(Time, kind, date) ; has(Time, kind, quantity) ),
    has(Edge, category, noun), has(Edge, word, Word), first_sense(Word, [bound], Sense),
    sense_role(Sense, edge), carry([marker, focus, comma, stop, last, notes], Edge, Time, Whole),
    set(Whole, [edge=Sense], Terminal).
pair(Time, Edge0, [Time, Edge]) :-
    has(Time, marker, none), has(Time, kind, common), has(Time, senses, [Period|_]),
    sense_is_any(Period, [year, month, era, period]), has(Edge0, category, noun), has(Edge0, word, Word),
    first_sense(Word, [bound], Sense), sense_role(Sense, edge), set(Edge0, [senses=[Sense]], Edge).
% 온 지 3년 is often written 온지 3년.
pair(Predicate0, Length, [Predicate, Length]) :-
    has(Predicate0, ending, nominal(question)), has(Predicate0, marker, none), has(Predicate0, operators, []),
    has(Predicate0, senses, [Verb|_]), sense_part(Verb, verb), \+ sense_feature(Verb, copula),
    has(Length, senses, [Sense|_]),
    ( sense_is(Sense, time_unit) ; has(Length, word, Word), memberchk(Word, [오래, 오래되, 얼마, 벌써]) ),
    set(Predicate0, [ending=link(since_time)], Predicate).
% 오든 안 오든: "whether or not".
pair(First, Second, [Terminal]) :-
    has(First, ending, link(or)), has(Second, ending, link(or)), has(First, word, Word),
    has(Second, word, Word), holds(Second, operators, not), carry([comma, last], Second, First, Whole),
    set(Whole, [ending=link(whether_or_not)], Terminal).
% 술도 담배도 is a list.
pair(First, Second, [Listed, Second]) :-
    forall(member(Each, [First, Second]), ( has(Each, marker, none), has(Each, focus, [also]) )),
    (   has(First, ending, Ending) -> has(Second, ending, Ending)
    ;   has(First, kind, Kind), has(Second, kind, Kind)
    ),
    set(First, [marker=conjunction(and), focus=[]], Listed).
% 아무 키나: "any key".
pair(Any, Noun0, [Any, Noun]) :-
    has(Any, word, 아무), has(Noun0, marker, conjunction(or)),
    set(Noun0, [marker=none, free_choice=true], Noun).
% 10년이 지나서야 is "10 years later".
pair(Length, Verb, [Terminal]) :-
    has(Length, kind, quantity), has(Length, senses, [Sense|_]), sense_is(Sense, time_unit),
    has(Verb, word, 지나), has(Verb, operators, []), has(Verb, ending, link(Link)),
    memberchk(Link, [sequence, cause, after, only_after]), carry([comma, last], Verb, Length, Whole),
    set(Whole, [marker=relation(after)], Terminal).
% 1953년이 되어서야 is "only in 1953".
pair(Time, Verb, [Terminal]) :-
    has(Verb, word, Word), memberchk(Word, [되, 이르, 들어오, 접어들]), has(Verb, operators, []),
    has(Verb, ending, link(Link)), has(Time, category, noun), has(Time, senses, [Sense|_]),
    sense_is(Sense, time),
    (   Link == only_after -> Focus = [only]
    ;   memberchk(Link, [sequence, cause]), ( Word \== 되 ; has(Time, kind, date) ), Focus = []
    ),
    carry([comma, last], Verb, Time, Whole), set(Whole, [marker=case(에), focus=Focus], Terminal).
% 2020년 기준 is "as of 2020", and 조사 결과 is "according to the survey".
pair(Noun, Bare, [Terminal]) :-
    has(Noun, marker, none), has(Noun, focus, []), \+ has(Noun, comma), has(Bare, word, Word),
    has(Bare, focus, []),
    has(Bare, marker, Marker),
    (   has(Noun, kind, date) -> memberchk(Word-Marker, [기준-none, 기준-case(로), 현재-none]), Meaning = as_of
    ;   Word-Marker == 결과-none, \+ has(Bare, stop), has(Noun, word, Inquiry), in_group(Inquiry, inquiry),
        Meaning = according_to
    ),
    carry([comma, last], Bare, Noun, Whole), set(Whole, [marker=relation(Meaning)], Terminal).
% 대화 그 자체 is 대화 자체.
pair(Determiner, Itself, [Terminal]) :-
    has(Determiner, word, 그), has(Determiner, modified), has(Itself, word, 자체),
    carry([at], Determiner, Itself, Terminal).
% 오는 8월 is only "August".
pair(Coming, Date, [Terminal]) :-
    has(Coming, word, 오), has(Coming, ending, adnominal(present)), has(Coming, operators, []),
    has(Date, kind, date),
    carry([at], Coming, Date, Terminal).
% 말했지, 그렇지? asks for agreement.
pair(Claim, Tag, [Terminal]) :-
    has(Claim, category, predicate), has(Claim, comma), holds(Tag, stop, ?), has(Tag, word, Word),
    memberchk(Word, [그렇, 그러, 그치, 맞, 아니야]), \+ has(Claim, ending, adnominal(_)), unset(Claim, comma, Bare),
    carry([stop, last], Tag, Bare, Whole),
    set(Whole, [ending=final(statement, spoken), confirming=true], Terminal).
% 서로 다른 is "different".
pair(Mutual, Other, [Terminal]) :-
    has(Mutual, word, 서로), has(Mutual, marker, none), has(Other, word, Word),
    ( Word == 다른 ; Word == 다르, has(Other, ending, adnominal(_)) ), senses(다르, [adj], Senses),
    has(Mutual, at, At),
    set(Other, [category=predicate, word=다르, senses=Senses, operators=[], ending=adnominal(anterior), at=At],
        Terminal).
% 올해 들어 is only "this year".
pair(Time, Verb, [Terminal]) :-
    has(Verb, word, Word), memberchk(Word, [들, 듣]), has(Verb, operators, []), has(Verb, ending, link(Link)),
    memberchk(Link, [sequence, cause]), has(Time, senses, [Sense|_]),
    sense_is_any(Sense, [era, year, month, period]), has(Time, marker, Marker),
    memberchk(Marker, [none, case(에)]), carry([comma, last], Verb, Time, Whole),
    set(Whole, [marker=case(에)], Terminal).
% 올지 안 올지 asks one question, and 올지 갈지 offers two answers.
pair(First, Second, Terminals) :-
    has(First, ending, nominal(question)), has(First, marker, none), has(Second, ending, nominal(question)),
    has(First, word, Word),
    (   has(Second, word, Word), holds(Second, operators, not)
    ->  carry([marker, focus, comma, stop, last], Second, First, Whole), Terminals = [Whole]
    ;   set(First, [marker=conjunction(or)], Alternative), Terminals = [Alternative, Second]
    ).
% 뭔가 중요한 것 is "something important" even without its 뭔가.
pair(Pronoun, Adjective, [Terminal]) :-
    has(Pronoun, word, Word), memberchk(Word, [뭔가, 무언가, 무엇인가]), has(Pronoun, marker, none),
    has(Adjective, ending, nominal(anterior)), has(Adjective, senses, [Sense|_]), sense_part(Sense, adj),
    has(Pronoun, at, At), set(Adjective, [at=At], Terminal).
% 보존 및 보호되다: the two nouns share 되다.
pair(Noun, Predicate, [First, Predicate]) :-
    has(Noun, marker, conjunction(Link)), memberchk(Link, [and, or]), has(Noun, kind, common),
    has(Predicate, category, predicate), has(Predicate, word, Other), atom_length(Other, Length), Length > 2,
    sub_atom(Other, _, 1, 0, Suffix), memberchk(Suffix, [하, 되]), has(Predicate, senses, [Own|_]),
    \+ sense_slot(Own, 와, _, _), has(Noun, word, Word), atom_concat(Word, 하, Key),
    senses(Key, [verb], Senses), Senses \== [],
    ( ( Suffix == 되 ; holds(Predicate, operators, passive) ) -> Operators = [passive] ; Operators = [] ),
    as_predicate(Noun, Key, Senses, Operators, link(Link), First).
% 세 번째로 큰: "the third largest".
pair(Rank, Adjective, [Terminal]) :-
    has(Rank, marker, case(로)), has(Rank, word, 번째), has(Rank, count, Count), integer(Count),
    has(Adjective, category, predicate), has(Adjective, senses, [Sense|_]), sense_part(Sense, adj),
    has(Rank, at, At), set(Adjective, [rank=Count, at=At], Terminal).
% 이 박사 is Dr. Lee.
pair(Determiner, Title, [Name, Title]) :-
    has(Determiner, category, determiner), has(Determiner, word, 이), has(Title, word, Word),
    in_group(Word, surname_title), \+ has(Title, plural), senses(이, [name], Senses), Senses \== [],
    set(Determiner, [category=noun, kind=name, senses=Senses], Name).
% 40대 배우: "an actor in their 40s".
pair(Age, Noun, [Modifier, Noun]) :-
    has(Age, word, 대), has(Age, count, Count), integer(Count), between(10, 90, Count), Count mod 10 =:= 0,
    \+ has(Age, spelled), has(Age, marker, Marker), memberchk(Marker, [none, case(의)]),
    has(Noun, senses, [Sense|_]), sense_is(Sense, human), unset(Age, count, Plain),
    set(Plain, [kind=date, date=[age(Count)], marker=modifier(inside)], Modifier).
% A bare noun may be a determiner (해당 지역), or an adverb of a verb made from a noun (추가 도입하다).
pair(Noun, Next, [Terminal, Next]) :-
    has(Noun, kind, common), has(Noun, marker, none), has(Noun, focus, []), \+ has(Noun, comma),
    \+ has(Noun, before_derived_verb), has(Noun, word, Word), atom_length(Word, Length), Length > 1,
    (   has(Next, category, predicate), has(Next, word, Verb), atom_length(Verb, 3),
        sub_atom(Verb, _, 1, 0, Suffix), memberchk(Suffix, [하, 되])
    ->  set(Noun, [before_derived_verb=true], Terminal)
    ;   has(Next, category, noun), senses(Word, [det], All), exclude(is_hedge, All, Senses), Senses \== [],
        unset(Noun, kind, Plain), set(Plain, [category=determiner, senses=Senses], Terminal)
    ).
% 보통 and 한때 are adverbs unless a noun follows that they could modify.
pair(Noun, Next, [Adverb, Next]) :-
    has(Noun, kind, common), has(Noun, marker, none), has(Noun, focus, []), has(Noun, word, Word),
    atom_length(Word, Length), Length > 1, senses(Word, [adv], Senses), Senses = [Sense|_],
    \+ ( has(Noun, senses, [Own|_]), sense_is(Own, time), has(Next, senses, [Other|_]),
         sense_is(Other, time) ),
    (   has(Next, category, noun)
    ->  sense_is_any(Sense, [frequency, stance, when]),
        \+ ( has(Noun, senses, [Own|_]), sense_feature(Own, mod(_)), \+ sense_is(Sense, frequency) )
    ;   true
    ),
    \+ has(Noun, modified),
    unset(Noun, kind, Plain), set(Plain, [category=adverb, senses=Senses], Adverb).
% 어떤 이들 are people, and the 이들 of 이들 나라 is "these".
pair(Modifier, Pronoun, [Modifier, Noun]) :-
    has(Pronoun, word, Word), has(Pronoun, kind, pronoun), memberchk(Word, [이, 이들]),
    ( has(Modifier, category, determiner) ; has(Modifier, ending, adnominal(_)) ), \+ has(Modifier, comma),
    \+ ( has(Pronoun, marker, none), has(Pronoun, focus, []) ),
    senses(이, [bound], Senses), set(Pronoun, [kind=common, word=이, senses=Senses, plural=true], Noun).
pair(Pronoun, Adjective, [Determiner, Adjective]) :-
    has(Pronoun, kind, pronoun), has(Pronoun, word, Word), memberchk(Word, [이, 그, 저]),
    has(Pronoun, marker, none), has(Pronoun, focus, []), has(Adjective, ending, adnominal(_)),
    senses(Word, [det], Senses), unset(Pronoun, kind, Plain),
    set(Plain, [category=determiner, senses=Senses], Determiner).
pair(Pronoun, Noun, [Determiner, Noun]) :-
    has(Pronoun, word, 이들), has(Pronoun, marker, none), has(Pronoun, focus, []), has(Noun, kind, common),
    senses(이러한, [det], Senses), unset(Pronoun, kind, Plain),
    set(Plain, [category=determiner, word=이러한, senses=Senses], Determiner).

modifies_next(Terminal) :-
    \+ has(Terminal, comma),
    (   has(Terminal, category, determiner)
    ;   has(Terminal, ending, adnominal(_))
    ;   has(Terminal, marker, case(의))
    ;   has(Terminal, category, noun), has(Terminal, marker, none), has(Terminal, focus, [])
    ),
    !.

is_hedge(Sense) :- sense_role(Sense, hedge).

as_predicate(Noun, Key, Senses, Operators, Ending, Predicate) :-
    set(Noun,
        [category=predicate, word=Key, senses=Senses, operators=Operators, ending=Ending, marker=none,
         focus=[]],
        Verb),
    unset(Verb, kind, Predicate).

% 우리와 다른 사람: after a phrase of its own, the determiner 다른 is the adjective 다르다.
predicate_use(Determiner, [Previous|_], _, [Predicate]) :-
    has(Determiner, category, determiner), has(Determiner, word, 다른),
    (   has(Previous, marker, case(와))
    ;   has(Previous, word, 서로)
    ;   has(Previous, category, adverb), has(Previous, senses, [Adverb|_]), sense_is(Adverb, intensity)
    ;   has(Previous, marker, case(가)), has(Previous, senses, [Sense|_]), sense_is(Sense, abstract)
    ),
    senses(다르, [adj], Senses),
    set(Determiner, [category=predicate, word=다르, senses=Senses, operators=[], ending=adnominal(anterior)],
        Predicate).

% 조사결과, written as one word, before the subject of what was found.
predicate_use(Noun, _, [Next|_], [Source]) :-
    has(Noun, marker, none), has(Noun, focus, []), \+ has(Noun, stop), has(Noun, word, Word),
    atom_concat(Inquiry, 결과, Word),
    in_group(Inquiry, inquiry),
    ( has(Noun, comma) ; \+ has(Next, marker, case(obj)), \+ has(Next, marker, case(에)) ),
    set(Noun, [marker=relation(according_to)], Source).
% 활주로에 추락 후, "after crashing on the runway"; and a headline's 새 정책을 발표.
predicate_use(Noun, [Previous|_], Later, [Predicate]) :-
    has(Noun, kind, common), has(Noun, marker, Marker), has(Previous, marker, case(Slot)), Slot \== 의,
    has(Noun, word, Word), atom_concat(Word, 하, Key), senses(Key, [verb], Senses), Senses = [Sense|_],
    (   compound(Marker), arg(1, Marker, Meaning),
        memberchk(Meaning-Link,
                  [after-after, before-before, right_after-right_after, at_the_time_of-when, among-during,
                   during-during])
    ->  sense_slot(Sense, Slot, _, _), Ending = link(Link)
    ;   Marker == none, has(Noun, focus, []),
        (   Later == [] -> Ending = final(statement, written)
        ;   has(Noun, comma), ( Slot == 가 -> true ; sense_slot(Sense, Slot, _, _) ), Ending = link(and)
        )
    ),
    as_predicate(Noun, Key, Senses, [], Ending, Predicate).

% 라고 after a noun quotes a clause whose copula is silent. 뭐라고 is only "what".
predicate_use(Noun, _, _, Terminals) :-
    has(Noun, marker, relation(named)), has(Noun, senses, [Sense|_]),
    (   sense_role(Sense, wh), sense_template(Sense, [what])
    ->  Sense = sense(Key, Part, Template, _, Features),
        Said = sense(Key, Part, Template, word, Features),
        set(Noun, [marker=case(obj), senses=[Said]], Object), Terminals = [Object]
    ;   with_copula(Noun, quotation(statement), Terminals)
    ).

% At the end of a question 무엇인가 is "what is", and not "something".
predicate_use(Pronoun, [_|_], [], [Complement, Copula]) :-
    has(Pronoun, word, Word), memberchk(Word-Asked, [무엇인가-무엇, 뭔가-무엇, 누군가-누구, 어딘가-어디]),
    has(Pronoun, marker, none), senses(Asked, [pron], Senses), unset(Pronoun, stop, Bare),
    set(Bare, [word=Asked, senses=Senses], Noun),
    with_copula(Noun, final(question, spoken), [Complement, Verb]), carry([stop], Pronoun, Verb, Copula).

% 인구는 5천만 명으로 세계 28위이다.
predicate_use(Amount, Earlier, Later, Terminals) :-
    has(Amount, kind, quantity), has(Amount, marker, case(로)), has(Amount, focus, []), Earlier = [Topic|_],
    holds(Topic, focus, topic), has(Topic, senses, [Measure|_]),
    sense_is_any(Measure, [quantity, size, people, group]),
    once(( member(Next, Later), has(Next, category, predicate), \+ has(Next, ending, adnominal(_)) )),
    has(Next, senses, [Sense|_]), ( sense_feature(Sense, copula) ; sense_part(Sense, adj) ),
    with_copula(Amount, link(moreover), Terminals).

% X는 작은 섬으로, …: "X is a small island, and …".
predicate_use(Noun, Earlier, Later, Terminals) :-
    has(Noun, category, noun), has(Noun, marker, Marker), memberchk(Marker, [case(로), relation(as)]),
    (   has(Noun, comma) -> Later = [_|_]
    ;   has(Noun, word, Word), memberchk(Word, [일종, 하나, 종, 곳, 명, 가지]), Earlier = [Whole|_],
        ( has(Whole, marker, case(의)) ; has(Whole, marker, locative(among))
        ; has(Whole, marker, modifier(among)) ),
        once(( nth1(Distance, Later, Verb), has(Verb, category, predicate) )), Distance > 1,
        \+ ( has(Verb, senses, [Action|_]), sense_slot(Action, 로, [as], _) )
    ),
    has(Noun, focus, []), has(Noun, senses, [Sense|_]),
    \+ sense_is_any(Sense, [reason, direction]), open_topic(Earlier),
    with_copula(Noun, link(moreover), Terminals).

with_copula(Noun, Ending, [Complement, Copula]) :-
    unset(Noun, comma, Plain), set(Plain, [marker=complement, focus=[]], Complement), copula(Be),
    has(Noun, last, At),
    carry([span, last, comma], Noun,
          terminal{category:predicate, word:이, senses:[Be], operators:[], ending:Ending, marker:none,
                   focus:[], at:At},
          Copula).

open_topic([Terminal|Earlier]) :-
    (   has(Terminal, marker, none), ( holds(Terminal, focus, topic) ; holds(Terminal, focus, also) ) -> true
    ;   \+ ( has(Terminal, ending, link(_)), has(Terminal, comma) ), open_topic(Earlier)
    ).
