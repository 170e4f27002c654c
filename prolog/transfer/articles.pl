:- encoding(utf8).
:- module(transfer_articles, [with_article/4, already_plural/1]).
/** <module> Articles and number

Korean marks neither. A noun is definite where it is unique, restricted by a phrase after it, or
already mentioned; otherwise the rules give each article and number a cost, and usage decides.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/morphology', [looks_plural/1]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(pronouns).

%!  with_article(+Frame, +Env, +Phrase0, -Phrase) is det.
%   Phrase0 may have `determined` (it has a determiner), `counted` (its number is known), `definite`,
%   `restricted` (by an of-phrase) and `described` (by a clause or another phrase).
with_article(Frame, Env, Phrase0, Phrase) :-
    numbers(Frame, Env, Phrase0, Numbers),
    findall(option(Article-Number, Cost, Words, Number),
            ( member(Number-NumberCost, Numbers),
              article(Frame, Env, Phrase0, Number, Article, ArticleCost),
              Cost is NumberCost + ArticleCost, article_words(Article, Words) ),
            Options),
    (   Options = [option(_, _, Words, Number)]
    ->  value(Phrase0, determiner, [], Own), set(Phrase0, [determiner=[Words, Own], number=Number], Phrase1)
    ;   has(Frame, id, Id), set(Phrase0, [number=open(article(Id), Options)], Phrase1)
    ),
    (   already_plural(Frame) -> set(Phrase1, [agreement=plural], Phrase) ; Phrase = Phrase1 ).

article_words(none, []) :- !.
article_words(Word, [Word]).

capitalised(Frame) :-
    sense(Frame, Sense), sense_template(Sense, [Word]), sub_atom(Word, 0, 1, _, First),
    char_type(First, upper(_)).

already_plural(Frame) :-
    has(Frame, kind, name), class_of(Frame, landform), sense(Frame, Sense), sense_feature(Sense, the),
    sense_template(Sense, Template), last(Template, Noun), sub_atom(Noun, _, 1, 0, s),
    \+ memberchk(of, Template), !.
already_plural(Frame) :-
    sense(Frame, Sense), sense_template(Sense, Template), \+ sense_feature(Sense, mass),
    has(Frame, kind, common), last(Template, Noun), \+ memberchk(of, Template), atom(Noun),
    looks_plural(Noun).

numbers(Frame, _, Phrase, [Number-0]) :-
    (   has(Frame, kind, Kind), memberchk(Kind, [name, literal]), \+ has(Frame, plural) -> Number = singular
    ;   ( sense_has(Frame, mass) ; class_of(Frame, language), capitalised(Frame) ),
        \+ ( has(Frame, plural), \+ class_in(Frame, [information, substance, artefact]) ),
        \+ ( part(Frame, count, Count), ( plays(Count, classifier) ; has(Count, bare_number) ) )
    ->  Number = singular
    ;   has(Phrase, counted, Counted) -> Number = Counted
    ;   has(Frame, singular) -> Number = singular
    ;   ( has(Frame, plural) ; sense_has(Frame, plural) ; already_plural(Frame) ) -> Number = plural
    ;   (   sense_has(Frame, the)
        ;   has(Frame, role, main), \+ part(Frame, _, _)
        ;   sense_has(Frame, bare)
        ;   has(Frame, quoted)
        )
    ->  Number = singular
    ),
    !.
numbers(Frame, Env, Phrase, [singular-0, plural-Cost]) :-
    (   has(Frame, slot, 가), has(Frame, marker, complement) -> Cost = 450
    ;   has(Frame, generic) -> Cost = -120
    ;   class_of(Frame, kin), has(Frame, slot, subject), \+ part(Frame, _, _) -> Cost = 450
    ;   has(Phrase, measured) -> Cost = -20
    ;   class_of(Frame, time) -> Cost = 150
    ;   class_of(Frame, people) -> Cost = -60
    ;   has(Frame, word, 사람), \+ part(Frame, _, _), \+ has(Frame, introduced) -> Cost = -150
    ;   class_of(Frame, animal), has(Env, habitual, true), \+ has(Phrase, determined), \+ has(Frame, given),
        \+ has(Frame, introduced), \+ has(Frame, slot, subject)
    ->  Cost = 0
    ;   \+ has(Env, formal, true)
    ->  (   has(Env, habitual, true), \+ has(Frame, slot, subject), \+ has(Phrase, determined) -> Cost = 110
        ;   Cost = 260
        )
    ;   has(Phrase, restricted) -> Cost = 110
    ;   has(Phrase, determined) -> Cost = 120
    ;   has(Env, tense, past), class_of(Frame, entity) -> Cost = 130
    ;   class_of(Frame, human) -> Cost = 60
    ;   Cost = 20
    ).

article(Frame, Env, Phrase, Number, Article, Cost) :-
    (   has(Phrase, determined) -> Costs = [none-0]
    ;   ( has(Phrase, article, Own) -> true ; has(Frame, article, Own) )
    ->  ( Own == a, ( Number == plural ; sense_has(Frame, mass) ) -> Costs = [none-0] ; Costs = [Own-0] )
    ;   has(Frame, kind, Kind), memberchk(Kind, [name, literal])
    ->  ( sense_has(Frame, the) -> Costs = [the-0] ; Costs = [none-0] )
    ;   has(Phrase, definite) -> Costs = [the-0]
    ;   has(Env, terse, true) -> Costs = [none-0]
    ;   has(Phrase, titled) -> Costs = [none-0]
    ;   class_of(Frame, language), capitalised(Frame) -> Costs = [none-0]
    ;   possessed(Frame, Env, Possessive) -> Costs = [Possessive-0]
    ;   sense_has(Frame, bare), \+ has(Phrase, restricted), \+ has(Phrase, described) -> Costs = [none-0]
    ;   has(Env, label, true), has(Frame, role, main) -> Costs = [none-0]
    ;   ( Number == plural ; sense_has(Frame, mass) )
    ->  definiteness(Frame, Env, Phrase, Definite), The is 100 - Definite, Costs = [none-0, the-The]
    ;   definiteness(Frame, Env, Phrase, Definite), Costs = [the-0, a-Definite]
    ),
    member(Article-Cost, Costs).

% How strongly the context calls for "the", in the units of usage: 100 is ten times likelier.
definiteness(Frame, Env, Phrase, Strength) :-
    (   has(Frame, marker, complement), \+ has(Phrase, restricted) -> Strength = -200
    ;   has(Phrase, restricted),
        ( class_in(Frame, [position, direction]) ; has(Frame, word, Word), in_group(Word, compass_part) )
    -> Strength = 250
    ;   has(Frame, introduced) -> Strength = -300
    ;   has(Frame, generic), \+ has(Phrase, restricted), \+ sense_has(Frame, the) -> Strength = -150
    ;   sense_has(Frame, the) -> Strength = 250
    ;   has(Phrase, restricted) -> Strength = 200
    ;   has(Frame, given) -> Strength = 150
    ;   has(Frame, slot, subject), \+ has(Frame, generic) -> Strength = 90
    ;   has(Phrase, described) -> Strength = 40
    ;   has(Phrase, named) -> Strength = 120
    ;   has(Phrase, qualified) -> Strength = -40
    ;   has(Env, command, true) -> Strength = 80
    ;   has(Frame, slot, obj), class_of(Frame, entity), \+ has(Env, formal, true) -> Strength = -50
    ;   Strength = 10
    ).

% Relatives and parts of the body are someone's: the subject's, or else the speaker's.
possessed(Frame, Env, your) :-
    has(Env, question, true), has(Frame, slot, subject), \+ part(Frame, _, _), has(Frame, word, Word),
    in_group(Word, personal_detail), !.
possessed(Frame, Env, Possessive) :-
    (   class_in(Frame, [kin, body_part, family]) -> true
    ;   has(Frame, word, Word), in_group(Word, personal_belonging), \+ has(Frame, slot, subject),
        has(Env, self, Owner), Owner \== it
    ),
    \+ has(Frame, introduced), \+ has(Frame, marker, complement), \+ part(Frame, _, _),
    (   has(Frame, slot, subject)
    ->  \+ has(Frame, generic), class_of(Frame, kin),
        (   has(Env, self, Pronoun), memberchk(Pronoun, [he, she]) -> true
        ;   \+ has(Env, formal, true), Pronoun = 'I'
        )
    ;   has(Env, self, Pronoun), Pronoun \== it
    ),
    pronoun_form(Pronoun, possessive, Possessive).
