import { Button, Input, makeStyles, Select, Textarea, tokens } from "@fluentui/react-components";
import { Add16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { memo, type ReactElement, type ReactNode, useId } from "react";
import type { Text } from "../../locale/language";
import { useLook } from "../context";

const useStyles = makeStyles({
  field: { display: "flex", flexDirection: "column", minWidth: 0 },
  label: { color: tokens.colorNeutralForeground2, whiteSpace: "nowrap", paddingBottom: "1px" },
  control: {
    minWidth: 0,
    "& input": { padding: "0 5px" },
    "& select": { minWidth: 0, padding: "0 20px 0 5px", textOverflow: "ellipsis" },
    "& select + span": { right: "3px" },
  },
  lines: { fontFamily: tokens.fontFamilyMonospace, maxHeight: "none" },
  // In a `Row`, the message takes the whole width under the fields.
  error: { gridColumn: "1 / -1", order: 1, color: tokens.colorStatusDangerForeground1, overflowWrap: "anywhere" },
});

/** Called with the field's `name`, so that one stable handler serves a whole form. */
export type OnEdit = (name: string, value: string) => void;

interface FieldProps {
  readonly name: string;
  /** Left out under a column heading, where `fullLabel` alone names the field. */
  readonly label?: string;
  /** The accessible name, where the visible label does not tell the field from its neighbours. */
  readonly fullLabel?: string;
  readonly value: string;
  readonly error?: string;
  readonly onEdit: OnEdit;
}

interface ControlProps {
  readonly id: string;
  readonly name: string;
  readonly value: string;
  readonly size: "small";
  readonly className: string;
  readonly "aria-label"?: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby"?: string;
  readonly onChange: (event: unknown, data: { value: string }) => void;
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactElement {
  return (
    <div id={id} role="alert" className={useStyles().error}>
      {children}
    </div>
  );
}

function Labelled(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactElement {
  const { name, label, fullLabel, value, error, onEdit, children } = props;
  const styles = useStyles();
  const id = useId();
  return (
    <>
      <div className={styles.field}>
        {label && (
          <label htmlFor={id} className={styles.label}>
            {label}
          </label>
        )}
        {children({
          id,
          name,
          value,
          size: "small",
          className: styles.control,
          "aria-label": fullLabel,
          "aria-invalid": error !== undefined,
          "aria-describedby": error && `${id}error`,
          onChange: (_, data) => onEdit(name, data.value),
        })}
      </div>
      {error && <FieldError id={`${id}error`}>{error}</FieldError>}
    </>
  );
}

const AS_TYPED = { autoComplete: "off", autoCorrect: "off", autoCapitalize: "off", spellCheck: false };

interface TextFieldProps extends FieldProps {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
}

export const TextField = memo(function TextField({ placeholder, suggestions, ...field }: TextFieldProps) {
  const list = useId();
  return (
    <Labelled {...field}>
      {(control) => (
        <>
          <Input {...control} {...AS_TYPED} placeholder={placeholder} list={suggestions && list} />
          {suggestions && (
            <datalist id={list}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Labelled>
  );
});

interface LinesFieldProps extends FieldProps {
  readonly placeholder?: string;
  readonly rows?: number;
}

export const LinesField = memo(function LinesField({ placeholder, rows = 6, ...field }: LinesFieldProps) {
  const textarea = { className: useStyles().lines, wrap: "off", rows };
  return (
    <Labelled {...field}>
      {(control) => <Textarea {...control} {...AS_TYPED} placeholder={placeholder} textarea={textarea} />}
    </Labelled>
  );
});

interface ChoiceFieldProps extends FieldProps {
  /** Value to text. */
  readonly choices: Readonly<Record<string, Text | string>>;
}

export const ChoiceField = memo(function ChoiceField({ choices, ...field }: ChoiceFieldProps) {
  const { t } = useLook();
  return (
    <Labelled {...field}>
      {(control) => (
        <Select {...control}>
          {Object.entries(choices).map(([value, text]) => (
            <option key={value} value={value}>
              {typeof text === "string" ? text : t(text)}
            </option>
          ))}
        </Select>
      )}
    </Labelled>
  );
});

interface SmallButtonProps {
  readonly label: string;
  readonly onClick: () => void;
}

export function RemoveButton({ label, onClick }: SmallButtonProps): ReactElement {
  return (
    <Button
      size="small"
      appearance="subtle"
      icon={<Dismiss16Regular />}
      aria-label={label}
      title={label}
      onClick={onClick}
    />
  );
}

interface AddButtonProps extends SmallButtonProps {
  readonly name: string;
  readonly fullLabel?: string;
  readonly disabled?: boolean;
}

export const AddButton = memo(function AddButton({ label, fullLabel, disabled, ...button }: AddButtonProps) {
  return (
    <Button
      {...button}
      size="small"
      appearance="subtle"
      icon={<Add16Regular />}
      aria-label={fullLabel}
      disabledFocusable={disabled}
    >
      {label}
    </Button>
  );
});
