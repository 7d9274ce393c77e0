// Storybook draws its docs pages with React, whatever the stories are written in.
import {
  Controls,
  Description,
  DocsContainer,
  DocsContext,
  DocsStory,
  Heading,
  Markdown,
  Source,
  Subheading,
  Title,
  useOf,
  type DocsContainerProps,
} from '@storybook/addon-docs/blocks';
import {
  Fragment,
  useCallback,
  useContext,
  useSyncExternalStore,
  type PropsWithChildren,
} from 'react';
import { GROUPS } from '../stories/hooks/groups.js';
import type { SourceFile } from '../stories/support/story.js';
import { ElementTables } from './element-tables.js';
import { currentTheme, watchTheme } from './theme.js';

export function ThemedContainer({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const { channel } = context;
  const subscribe = useCallback((listener: () => void) => watchTheme(channel, listener), [channel]);
  const theme = useSyncExternalStore(subscribe, () => currentTheme(channel));
  return (
    <div style={{ colorScheme: theme.base }}>
      <DocsContainer context={context} theme={theme}>
        {children}
      </DocsContainer>
    </div>
  );
}

/** Shows each story once, with its controls, and then an application's files. */
export function Page() {
  const { preparedMeta } = useOf('meta', ['meta']);
  const name = preparedMeta.title.split('/').at(-1)!;
  const files: SourceFile[] = preparedMeta.parameters.files ?? [];
  const stories = useContext(DocsContext)
    .componentStories()
    .filter(({ tags }) => tags.includes('autodocs'));

  return (
    <>
      <Title />
      {name in GROUPS ? <Markdown>{GROUPS[name]}</Markdown> : <Description of="meta" />}
      {stories.map(({ id, initialArgs, moduleExport }, index) => {
        const isApplication = files.length > 0 && index === 0;
        const hasControls = isApplication || Object.keys(initialArgs).length > 0;
        return (
          <Fragment key={id}>
            <DocsStory of={moduleExport} expanded={!isApplication} />
            {hasControls && <Controls of={moduleExport} />}
          </Fragment>
        );
      })}
      <ElementTables tag={preparedMeta.component} />
      {files.length > 0 && <Heading>Source</Heading>}
      {files.map((file) => (
        <Fragment key={file.name}>
          <Subheading>{file.name}</Subheading>
          <Source code={file.code} language="typescript" dark />
        </Fragment>
      ))}
    </>
  );
}
