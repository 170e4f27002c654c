:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/korean/analysis').
:- use_module('../../../prolog/lexicon').

:- begin_tests(korean_terminals).

terminals(Text, Terminals) :- text_words(Text, [], Words), word_terminals(Words, [], Terminals).

feature(Text, Position, Feature, Value) :-
    terminals(Text, Terminals), nth1(Position, Terminals, Terminal), get_dict(Feature, Terminal, Value).

test(markers, [forall(member(Text-Wanted,
    [ "학생들에게는 준다"-case(에게), "책상 위에 있다"-relation(on), "역사에 대한 책"-modifier(concerning),
      "비에도 불구하고 간다"-relation(despite), "교사 및 학생"-conjunction(and), "학생이다"-complement,
      "서울에서의 삶"-modifier(에서)
    ])), Marker == Wanted]) :-
    feature(Text, 1, marker, Marker).

test(operators, [forall(member(Text-Wanted,
    [ "먹었다"-[past], "안 먹는다"-[not], "먹지 못했다"-[can, not, past], "먹고 싶지 않다"-[want, not],
      "먹어야 할 것이다"-[should], "먹고 있었다"-[progressive, past], "건설되었다"-[passive, past],
      "먹은 적이 없다"-[never]
    ])), Operators == Wanted]) :-
    feature(Text, 1, operators, Operators).

test(endings, [forall(member(Text-Wanted,
    [ "먹을 때 웃는다"-link(when), "먹기 때문에 웃는다"-link(because), "먹는 것을 본다"-nominal(present),
      "먹는 데 도움이 된다"-link(respect), "먹는다고 말했다"-quotation(statement),
      "먹는다는 사실"-content(statement), "먹습니까?"-final(question, spoken)
    ])), Ending == Wanted]) :-
    feature(Text, 1, ending, Ending).

test(numbers_by_value, [forall(member(Text-Wanted,
    [ "3억 5천만 원"-350000000, "삼만 오천 원"-35000, "스물다섯 명"-25, "1,200명"-1200, "2.5만 명"-25000,
      "3~4일 동안"-range(3, 4), "3분의 2"-fraction(2, 3), "제12조"-12
    ])), Count == Wanted]) :-
    feature(Text, 1, count, Count).

test(dates, [forall(member(Text-Wanted,
    [ "1995년 3월 2일에"-[year(1995), month(3), day(2)], "오후 3시 반에"-[clock(3, 30, pm)],
      "1990년대에"-[decade(1990)]
    ])), Date == Wanted]) :-
    feature(Text, 1, date, Date).

test(a_span_of_years_is_no_date, Kind == quantity) :- feature("3년 동안 살았다", 1, kind, Kind).

test(a_respelling_replaces_its_words, Words == [존밀러, 오]) :-
    terminals("존 밀러(John Miller)가 왔다.", Terminals), maplist(get_dict(word), Terminals, Words).

test(every_operator_is_expressed_or_deliberately_not, Unexpressed == Silent) :-
    findall(Operator,
            ( ( auxiliary_pattern(_, Text) ; ending_pattern(_, _, _, Text), Text \== '' ),
              atomic_list_concat(Operators, ' ', Text), member(Operator, Operators),
              \+ english_operator(Operator, _) ),
            Found),
    sort(Found, Unexpressed),
    sort([ past, anterior, resultative, eventual, inchoative, look, feel, causative, enabling, explanatory,
           causal, purposive, reportive, signifying, honorific, attemptive, benefactive, completive, emphatic, gradual ],
         Silent).

test(every_link_has_its_english, Missing == []) :-
    findall(Link, ( ending_pattern(_, link, Link, _), \+ english_link(Link, _, _, _) ), Missing).

:- end_tests(korean_terminals).
