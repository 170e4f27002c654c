:- encoding(utf8).
:- module(thai_transliteration,
          [ transliteration/3           % +Word, -Thai, -Source
          ]).
/** <module> A foreign word in Thai letters

As the Royal Society's rules have it, the consonants follow the sound, a weak vowel follows its letter,
and a consonant that Thai cannot say is written under the mark ์. A sound is c(Phone) or v(Phone, Letter).
*/
:- use_module(library(unicode), [unicode_map/3]).
:- use_module(lexicon).

%!  transliteration(+Word, -Thai, -Source) is semidet.
%   Source is `custom` for an established spelling, `sound` where the pronunciation is known, and else
%   `spelling`. Fails unless Word is Latin letters, with a vowel among them.
transliteration(Word, Thai, Source) :-
    plain_letters(Word, Letters), atom_chars(Plain, Letters),
    (   loanword(Plain, Thai)
    ->  Source = custom
    ;   (   pronunciation(Plain, Phones)
        ->  Source = sound, vowel_letters(Letters, Vowels), lettered(Phones, Vowels, Sounds0)
        ;   Source = spelling, without_silent_e(Letters, Said), read_letters(Said, Sounds0)
        ),
        adapted(Sounds0, Sounds), syllables(Sounds, Syllables),
        phrase(written(Syllables, first), Pieces), atomic_list_concat(Pieces, Thai)
    ).

plain_letters(Word, Letters) :-
    unicode_map(Word, Bare, [decompose, stripmark, casefold]), atom_chars(Bare, Characters),
    exclude([Mark]>>memberchk(Mark, ['\'', '’']), Characters, Letters),
    forall(member(Letter, Letters), ( Letter @>= a, Letter @=< z )).

vowel_letter(Letter) :- memberchk(Letter, [a, e, i, o, u, y]).
vowel_phone(Phone) :- thai_vowel(Phone, any, _, _, _).

% The first letter of each run of vowels.
vowel_letters([], []).
vowel_letters([Letter|Letters], Vowels) :-
    (   Letter == y, Letters = [Next|_], vowel_letter(Next) -> vowel_letters(Letters, Vowels)
    ;   Letter == i, Letters = [Next|_], memberchk(Next, [a, o, u])
    ->  Vowels = [i|More], vowel_letters(Letters, More)
    ;   vowel_letter(Letter)
    ->  Vowels = [Letter|More], after_vowels(Letters, Rest), vowel_letters(Rest, More)
    ;   vowel_letters(Letters, Vowels)
    ).

after_vowels([Letter|Letters], Rest) :- vowel_letter(Letter), !, after_vowels(Letters, Rest).
after_vowels(Letters, Letters).

lettered([], _, []).
lettered([Phone|Phones], Letters, [Sound|Sounds]) :-
    (   \+ vowel_phone(Phone) -> Sound = c(Phone), Rest = Letters
    ;   Letters = [Letter|Rest] -> Sound = v(Phone, Letter)
    ;   Sound = v(Phone, any), Rest = []
    ),
    lettered(Phones, Rest, Sounds).

without_silent_e(Letters, Said) :-
    append(Said, [e], Letters), append(_, [Vowel, Consonant], Said), length(Said, Length), Length > 4,
    vowel_letter(Vowel), \+ vowel_letter(Consonant), !.
without_silent_e(Letters, Letters).

read_letters([], []).
read_letters([Letter, Letter|Letters], Sounds) :-
    \+ vowel_letter(Letter), !, read_letters([Letter|Letters], Sounds).
read_letters([Letter|Letters], Sounds) :-
    member(Length, [4, 3, 2, 1]), length(Taken, Length), append(Taken, Rest, [Letter|Letters]),
    atom_chars(Spelling, Taken), letter_sounds(Spelling, Before, Text), stands_before(Before, Rest), !,
    split_string(Text, " ", "", Names), convlist(named_sound, Names, Own),
    append(Own, More, Sounds), read_letters(Rest, More).

stands_before(any, _).
stands_before(end, []).
stands_before(front, [Letter|_]) :- memberchk(Letter, [e, i, y]).
stands_before(vowel, [Letter|_]) :- vowel_letter(Letter).
stands_before(consonant, [Letter|_]) :- \+ vowel_letter(Letter).

named_sound(Name, Sound) :-
    Name \== "", atomic_list_concat([Phone|Letters], :, Name),
    (   Letters = [Letter] -> Sound = v(Phone, Letter)
    ;   vowel_phone(Phone) -> Sound = v(Phone, any)
    ;   Sound = c(Phone)
    ).

% What Thai hears as one vowel, or as a vowel and a consonant.
adapted([], []).
adapted([v('ER', Letter), v(Phone, Next)|Sounds], [v('AH', Letter), c('R')|Adapted]) :- !,
    adapted([v(Phone, Next)|Sounds], Adapted).
adapted([v('IY', _), v('AH', _)|Sounds], [v('IA', any)|Adapted]) :- !, adapted(Sounds, Adapted).
adapted([c(Phone), c('Y'), v('UW', _)|Sounds], [c(Phone), v('YU', any)|Adapted]) :- !,
    adapted(Sounds, Adapted).
adapted([v('IY', _)], [v('IY', any)]) :- !.
adapted([Sound|Sounds], [Sound|Adapted]) :- adapted(Sounds, Adapted).

syllables(Sounds, Syllables) :- consonants(Sounds, Onset, Rest), syllables(Onset, Rest, Syllables).

syllables(Onset, [Vowel|Sounds], [syllable(Onset, Vowel, Coda)|Syllables]) :-
    consonants(Sounds, Cluster, Rest),
    (   Rest == [] -> Coda = Cluster, Syllables = []
    ;   divided(Cluster, Coda, Next), syllables(Next, Rest, Syllables)
    ).

consonants([c(Phone)|Sounds], [Phone|Phones], Rest) :- !, consonants(Sounds, Phones, Rest).
consonants(Sounds, [], Sounds).

divided([], [], []) :- !.
divided(['NG'], ['NG'], []) :- !.
divided(Cluster, Coda, [Stop, Liquid]) :- append(Coda, [Stop, Liquid], Cluster), blend(Stop, Liquid), !.
divided(Cluster, Coda, [Last]) :- append(Coda, [Last], Cluster), !.

blend(Stop, 'R') :- memberchk(Stop, ['P', 'B', 'T', 'D', 'K', 'G', 'F', 'TH']).
blend(Stop, 'L') :- memberchk(Stop, ['P', 'B', 'K', 'G', 'F']).
blend(Stop, 'W') :- memberchk(Stop, ['K', 'G']).

written([], _) --> [].
written([syllable(Onset, Vowel, Coda)|Syllables], Place) -->
    { onset(Onset, Place, Outside, Inside), vowel(Vowel, Coda, Pattern),
      atomic_list_concat([Before, After], '_', Pattern) },
    Outside, [Before], Inside, [After], coda(Coda, Vowel), written(Syllables, later).

% A vowel that is written first goes before a blend, but after any other consonant: สเตน, เกรน.
onset([], _, [], [อ]).
onset(['S', Phone|Phones], _, [ส|Outside], Inside) :- !, onset([Phone|Phones], later, Outside, Inside).
onset([Phone], Place, [], [Letter]) :- !, initial(Phone, Place, Letter).
onset([Stop, Liquid], Place, [], [First, Second]) :-
    blend(Stop, Liquid), !, initial(Stop, Place, First), initial(Liquid, later, Second).
onset([Phone|Phones], Place, [Letter|Outside], Inside) :-
    initial(Phone, Place, Letter), onset(Phones, later, Outside, Inside).

initial(Phone, Place, Letter) :-
    once(thai_consonant(Phone, First, Later, _)), ( Place == first -> Letter = First ; Letter = Later ).

vowel(v(Phone, Letter), Coda, Pattern) :-
    once(( member(Spelled, [Letter, any]), thai_vowel(Phone, Spelled, Open, Closed, BeforeR) )),
    (   Coda == [] -> Pattern = Open ; Coda = ['R'|_] -> Pattern = BeforeR ; Pattern = Closed ).

% Thai says one final consonant, and none after a diphthong.
coda([], _) --> !.
coda(['R'|Phones], Vowel) --> !, [ร์], coda(Phones, Vowel).
coda(Phones, v(Diphthong, _)) --> { memberchk(Diphthong, ['AY', 'AW', 'OY', 'YU']) }, !, silent(Phones).
coda([Phone|Phones], _) --> final(Phone), silent(Phones).

silent([]) --> !.
silent(['S']) --> !, [ส์].
silent([Phone]) --> !, final(Phone), ( { memberchk(Phone, ['R', 'HH']) } -> [] ; ['์'] ).
silent([Phone|Phones]) --> final(Phone), silent(Phones).

final(Phone) --> { once(thai_consonant(Phone, _, _, Letter)) }, [Letter].
