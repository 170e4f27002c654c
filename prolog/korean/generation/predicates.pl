:- encoding(utf8).
:- module(korean_inflection, [predicate//2, auxiliaries//4, ending//4]).
/** <module> A clause's stem, auxiliaries and ending
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module(forms).
:- use_module(traits).
:- use_module(words).

%!  predicate(+Clause, +Traits)// is det.
predicate(Clause, Traits) -->
    { has(Clause, ending, Ending), spoken_operators(Clause, Spoken),
      ending_operators(Ending, Spoken, Operators0, Added),
      phrase(stem(Clause, Operators0, Operators1, Host0), Stem),
      short_negation(Clause, Operators1, Operators, Negation) },
    ( { quoted_name(Clause) } -> outside(Clause) ; [] ),
    sequence(Negation), sequence(Stem),
    auxiliaries(Operators, Traits, Host0, Host),
    (   { has(Clause, quoted), \+ quoted_name(Clause),
          memberchk(Ending-Tail, [quotation(Mood)-고, content(Mood)-는, link(saying)-며]) }
    ->  { ignore(Mood = statement) }, direct_quotation(Clause, Mood, Traits, Host),
        quotative(Clause, Mood, Tail)
    ;   ending(Ending, Added, Traits, Host)
    ).

% In “죽음의 재”라고 the copula is no part of what is quoted.
quoted_name(Clause) :-
    has(Clause, quoted), sense_has(Clause, copula), has(Clause, ending, Ending), Ending \= final(_, _),
    \+ has(Clause, speech_level), spoken_operators(Clause, []).

sequence(Items, List, Rest) :- append(Items, Rest, List).

% A tense that comes from the ending or from the clause above is not said again.
spoken_operators(Clause, Operators) :-
    has(Clause, operators, All), has(Clause, ending, Ending),
    (   append(Own, [Last], All),
        (   Last == past, has(Clause, tense_carried)
        ;   Last == will, arg(1, Ending, prospective), \+ memberchk(can, All), \+ memberchk(past, All)
        )
    ->  Operators = Own
    ;   Operators = All
    ).

% ㄹ게, ㄹ지 and ㄹ 줄 hold a "will" of their own.
ending_operators(Ending, All, Operators, Added) :-
    Ending =.. [Kind, Name|_],
    (   table_form(Kind, [Name], Added, _), Added \== [], append(Operators, Added, All),
        (   \+ table_form(Kind, [Name], [], _)
        ;   Kind == nominal
        )
    ->  true
    ;   Operators = All, Added = []
    ).

% 지 않고 would mean "without".
short_negation(Clause, [not|Operators], Operators, [안/'MAG']) :-
    ( Operators = [progressive|_] ; Operators == [], has(Clause, ending, link(and)) ), !.
short_negation(_, Operators, Operators, []).

stem(Clause, Operators0, Operators, stem(copula)) -->
    { sense_has(Clause, copula) }, !,
    (   { Operators0 = [not|Operators] } -> [아니/'VCN'] ; { Operators = Operators0 }, [이/'VCP'] ).
stem(Clause, Operators, Operators, stem(copula)) -->
    { relational(Clause) }, !, word(Clause), [이/'VCP'].
stem(Clause, Operators0, Operators, stem(Kind)) -->
    { own_sense(Clause, Sense), stem_words(Sense, Front, Plain),
      voiced(Clause, Sense, Plain, Key, Operators0, Operators1),
      (   Key == 없, sense(Clause, Chosen), sense_key(Chosen, Positive), sub_atom(Positive, _, 1, 0, 있)
      ->  selectchk(not, Operators1, Operators)
      ;   Operators = Operators1
      ),
      stem_kind(Key, Sense, Kind),
      (   Key == Plain -> findall(conj(Class), sense_feature(Sense, conj(Class)), Notes)
      ;   Kind == adj -> Notes = [conj(ㅂ)]
      ;   Notes = [conj(regular)]
      ) },
    words(Front), [stem(Key, Notes)].

% In a collocation the clause's sense is the whole phrase's, and the noun is a part of its own.
own_sense(Clause, Sense) :-
    sense(Clause, Chosen), sense_key(Chosen, Key), has(Clause, word, Word), value(Clause, senses, [], Senses),
    (   member(Sense, Senses), sense_key(Sense, Word), in_group(Word, existence) -> true
    ;   memberchk(Chosen, Senses) -> Sense = Chosen
    ;   sense_part(Chosen, Part), member(Wanted, [Part, _]), member(Sense, Senses), sense_part(Sense, Wanted),
        sense_key(Sense, Stem), sub_atom(Key, _, _, 0, Stem)
    ->  true
    ;   Senses = [Sense|_] -> true
    ;   Sense = Chosen
    ).

stem_words(Sense, Front, Stem) :-
    (   sense_feature(Sense, words(Words)) -> once(append(Front, [Stem], Words))
    ;   Front = [], sense_key(Sense, Stem)
    ).

voiced(Clause, Sense, Plain, Key, Operators0, Operators) :-
    atom_concat(Noun, 하, Plain), Noun \== '',
    (   sense_feature(Sense, light_verb(Verb)) -> true
    ;   Operators0 = [passive|_], has(Clause, voiceless), Verb = 되
    ),
    !,
    atom_concat(Noun, Verb, Key),
    ( Operators0 = [passive|Operators] -> true ; Operators = Operators0 ).
voiced(_, _, Key, Key, Operators, Operators).

stem_kind(Key, Sense, Kind) :-
    (   sub_atom(Key, _, 1, 0, Last), memberchk(Last, [있, 없]) -> Kind = exist
    ;   sense_feature(Sense, light_verb(Verb)), Verb \== 하
    ->  ( memberchk(Verb, [스럽, 답, 롭]) -> Kind = adj ; Kind = verb )
    ;   sense_part(Sense, adj) -> Kind = adj
    ;   Kind = verb
    ).

%!  auxiliaries(+Operators, +Traits, +Host0, -Host)// is semidet.
%   Each pattern says as many of the operators as it can.
auxiliaries([], _, Host, Host) --> !.
auxiliaries(Operators, Traits, Host0, Host) -->
    { findall(Said-Later, ( append(Said, Later, Operators), Said \== [] ), Splits), reverse(Splits, Longest),
      member(Said-Later, Longest),
      ( Later == [] -> Fitting = Traits ; subtract(Traits, [prediction, reported], Fitting) ),
      form(auxiliary, Said, Fitting, Pattern) },
    morphemes(Pattern, auxiliary, Host0, Host1),
    {   Said == [not], Host0 = stem(Kind), memberchk(Kind, [adj, copula, exist]) -> Host2 = stem(adj)
    ;   Host2 = Host1
    },
    auxiliaries(Later, Traits, Host2, Host),
    !.

%!  ending(+Ending, +Operators, +Traits, +Host)// is semidet.
%   Operators are those that the ending itself must say.
ending(adnominal(anterior), Operators, Traits, stem(exist)) -->
    !, ending(adnominal(present), Operators, Traits, stem(exist)).
ending(Ending, Operators, Traits, Host) -->
    { Ending =.. [Kind, Name|_],
      (   ( Operators == [] ; Kind == final ), form(Kind, [Name], Traits, Pattern) -> true
      ;   once(table_form(Kind, [Name], Operators, Pattern))
      ) },
    morphemes(Pattern, Kind, Host, _).

direct_quotation(Clause, Marked, Traits, Host) -->
    {   has(Clause, mood, command) -> Mood = command
    ;   Marked == statement, \+ has(Clause, attitude), speech_level(Clause, Level),
        memberchk(Level, [polite, intimate])
    ->  Mood = any
    ;   Mood = Marked
    },
    ending(final(Mood, _), [], Traits, Host),
    ( { has(Clause, quoted_stop, Mark) } -> [Mark/'SF'] ; [] ),
    outside(Clause).

% “간다”고, but “갑니다”라고.
quotative(Clause, Mood, Tail) -->
    {   memberchk(Mood, [statement, proposal]), speech_level(Clause, plain), \+ sense_has(Clause, copula)
    ->  Key = Tail
    ;   atom_concat(라, Tail, Key)
    },
    [Key/'XSN'].
