import { memo, useEffect, useState } from "react";
import { examplePlan } from "../../sheets/inserts";
import { useLook } from "../context";
import { InsertBar } from "../ui/InsertBar";
import type { WorkbookPort } from "../workbook/port";
import { separatorsFor } from "./formula-text";
import { FunctionList } from "./FunctionList";

export const FunctionsView = memo(function FunctionsView({ workbook }: { workbook: WorkbookPort }) {
  const { t, language } = useLook();
  const [separators, setSeparators] = useState(separatorsFor(language === "it" ? "," : "."));
  useEffect(() => {
    workbook.describe().then(
      (facts) => facts.decimalSeparator?.length === 1 && setSeparators(separatorsFor(facts.decimalSeparator)),
      // Excel does not answer while a cell is being edited: the language's own separators stay.
      () => undefined,
    );
  }, [workbook]);
  return (
    <FunctionList
      separators={separators}
      actionFor={({ name, description, parameters, example }) => {
        const parameterNames = parameters.map((parameter) => parameter.name);
        const tooltips = parameters.map((parameter) => t(parameter.description));
        const entry = { name, description: t(description), parameterNames, tooltips, example };
        return <InsertBar plan={(destination) => examplePlan(entry, destination)} />;
      }}
    />
  );
});
