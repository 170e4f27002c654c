% Parse rules of your own, for `--rules`: see docs/fixing-a-mistranslation.md.

rule(fruit_list, np,
     "In an order form, fruits are listed with no commas between them.",
     example("나는 사과 포도 복숭아를 샀다."),
     if([bare(next), class(next, fruit), class(current, fruit)]),
     then([create(np, conjunct), attach(head)])).
