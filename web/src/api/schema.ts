// Made from /api/openapi.json by tests/sources.spec.ts.

export interface paths {
    "/api/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether the server can reach its database
         * @description Who may: anyone.
         */
        get: operations["get-health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * This document
         * @description Who may: anyone.
         */
        get: operations["get-openapi.json"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/reference": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The methods, kinds of study, examples and documents
         * @description Who may: user.
         */
        get: operations["get-reference"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who is signed in, if anyone
         * @description Who may: anyone.
         */
        get: operations["get-session"];
        put?: never;
        /**
         * Sign in
         * @description Who may: anyone.
         */
        post: operations["post-session"];
        /**
         * Sign out
         * @description Who may: session.
         */
        delete: operations["delete-session"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Change one's password, and end one's other sessions
         * @description Who may: session.
         */
        put: operations["put-account-password"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One's API tokens
         * @description Who may: session.
         */
        get: operations["get-tokens"];
        put?: never;
        /**
         * Make an API token
         * @description Who may: session.
         */
        post: operations["post-tokens"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tokens/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an API token
         * @description Who may: session.
         */
        delete: operations["delete-tokens-token"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/links/inspect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What a one-time link is for
         * @description Who may: anyone.
         */
        post: operations["post-links-inspect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/links/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Use a one-time link, and sign in
         * @description Who may: anyone.
         */
        post: operations["post-links-accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The accounts
         * @description Who may: user.
         */
        get: operations["get-users"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{user}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Rename, disable or promote an account
         * @description Who may: administrator.
         */
        patch: operations["patch-users-user"];
        trace?: never;
    };
    "/api/users/{user}/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a link that sets a new password
         * @description Who may: administrator.
         */
        post: operations["post-users-user-reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The open invitations
         * @description Who may: administrator.
         */
        get: operations["get-invitations"];
        put?: never;
        /**
         * Make a link that creates an account
         * @description Who may: administrator.
         */
        post: operations["post-invitations"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invitations/{invitation}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Withdraw an invitation
         * @description Who may: administrator.
         */
        delete: operations["delete-invitations-invitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/actions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The open actions of all studies that one may see
         * @description Who may: user.
         */
        get: operations["get-actions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search the failures and controls of all studies that one may see
         * @description Who may: user.
         */
        get: operations["get-search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/uploads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a worksheet or a study file
         * @description Who may: user.
         */
        post: operations["post-uploads"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/uploads/{upload}/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * How an upload is read
         * @description Who may: user.
         */
        post: operations["post-uploads-upload-preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/uploads/{upload}/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a study of an upload
         * @description Who may: user.
         */
        post: operations["post-uploads-upload-import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The studies that one may see
         * @description Who may: user.
         */
        get: operations["get-studies"];
        put?: never;
        /**
         * Start a study
         * @description Who may: user.
         */
        post: operations["post-studies"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A study with its content and its results
         * @description Who may: viewer.
         */
        get: operations["get-studies-study"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A study without its content
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Copy a study, or start a new one from it
         * @description Who may: viewer.
         */
        post: operations["post-studies-study-copy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a study away; it can still be read
         * @description Who may: owner.
         */
        post: operations["post-studies-study-archive"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a study out of the archive
         * @description Who may: owner.
         */
        post: operations["post-studies-study-restore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Apply a batch of edits
         * @description Who may: editor.
         */
        post: operations["post-studies-study-edits"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back a change of one's own
         * @description Who may: editor.
         */
        post: operations["post-studies-study-undo"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Changes, results and cursors as they happen
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-events"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/presence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show the others where one is
         * @description Who may: viewer.
         */
        post: operations["post-studies-study-presence"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The history of a study or of a row
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-changes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/diff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What differs between two revisions
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-diff"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/revisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The revisions
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-revisions"];
        put?: never;
        /**
         * Freeze the study as a named revision
         * @description Who may: editor.
         */
        post: operations["post-studies-study-revisions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/revisions/{number}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm a revision as the responsible engineer
         * @description Who may: editor.
         */
        post: operations["post-studies-study-revisions-number-confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/revisions/{number}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a confirmed revision
         * @description Who may: approver.
         */
        post: operations["post-studies-study-revisions-number-approve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The comments
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-comments"];
        put?: never;
        /**
         * Comment on a row
         * @description Who may: viewer.
         */
        post: operations["post-studies-study-comments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/comments/{comment}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Resolve a comment, or open it again
         * @description Who may: editor.
         */
        patch: operations["patch-studies-study-comments-comment"];
        trace?: never;
    };
    "/api/studies/{study}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The members
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-members"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/members/{user}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Give a user a role
         * @description Who may: owner.
         */
        put: operations["put-studies-study-members-user"];
        post?: never;
        /**
         * Take a user off the study
         * @description Who may: owner.
         */
        delete: operations["delete-studies-study-members-user"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The study file
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A form, a report or a picture
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-report"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/analysis": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What `fmea analyze --json` gives for the study file
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-analysis"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/tree": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What `fmea tree` gives for an effect or a mode
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-tree"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/cells": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The computed cells of a form's columns
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-cells"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/numbers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The tables of rates, budgets and FMEDA
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-numbers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/risk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The plot and the drill-down
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-risk"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/studies/{study}/occurrence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The rating for a frequency, a probability or a Cpk
         * @description Who may: viewer.
         */
        get: operations["get-studies-study-occurrence"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Health: {
            status: string;
            version: string;
        };
        Reference: {
            methods: components["schemas"]["Choice"][];
            kinds: components["schemas"]["Choice"][];
            examples: components["schemas"]["Choice"][];
            /** @description These three are what a report may be of. */
            forms: components["schemas"]["Choice"][];
            documents: components["schemas"]["Choice"][];
            pictures: components["schemas"]["Choice"][];
            /** @description What a column of a worksheet may be read as. */
            roles: components["schemas"]["Choice"][];
            /** @description The columns of each form, and all that a column can show. */
            columns: {
                [key: string]: components["schemas"]["ViewColumn"][];
            };
            contents: components["schemas"]["ViewColumn"][];
            /** @description Typical failure modes of common items. */
            library: components["schemas"]["Typical"][];
        };
        Choice: {
            name: string;
            title: string;
        };
        /** @description A column with one content, so that each cell is one field. */
        ViewColumn: {
            content: string;
            title: string;
            group: string;
            /**
             * Format: double
             * @description In characters.
             */
            width: number;
            /** @description A printed form leaves it out where it is empty. */
            is_optional: boolean;
            /** @description The starts of the titles of own columns that fill it. */
            own_titles: string[];
        };
        Typical: {
            item: string;
            mode: string;
            causes: string[];
        };
        Session: {
            user?: components["schemas"]["Account"] | null;
        };
        Account: {
            id: string;
            login: string;
            name: string;
            is_admin: boolean;
            is_disabled: boolean;
        };
        Credentials: {
            login: string;
            password: string;
        };
        NewPassword: {
            old: string;
            new: string;
        };
        /** @description What is known of a token or an invitation once its secret has been shown. */
        Issued: {
            id: string;
            name: string;
            created: string;
            expires: string;
        };
        NewToken: {
            /** @description What it is for. */
            name: string;
            /**
             * Format: uint16
             * @description How long it lasts. A year if left out.
             */
            days?: number | null;
        };
        /** @description What is known of a token or an invitation once its secret has been shown. */
        Token: {
            id: string;
            name: string;
            created: string;
            expires: string;
            /** @description It is shown only this once. */
            secret: string;
        };
        LinkSecret: {
            /** @description The end of the link, after `#/join/`. */
            secret: string;
        };
        Link: {
            kind: components["schemas"]["SecretKind"];
            /** @description Whom an invitation is for. */
            name: string;
            /** @description Whose password a reset is for. */
            login?: string | null;
            is_admin: boolean;
        };
        SecretKind: ("session" | "token" | "invitation" | "reset") | "setup";
        Acceptance: {
            secret: string;
            /**
             * @description These two are for a new account.
             * @default
             */
            login?: string;
            /** @default  */
            name?: string;
            /** @description Of 10 characters or more. */
            password: string;
        };
        AccountChange: {
            name?: string | null;
            is_admin?: boolean | null;
            /** @description Accounts are never removed, since the history names them. */
            is_disabled?: boolean | null;
        };
        /** @description What is known of a token or an invitation once its secret has been shown. */
        NewLink: {
            id: string;
            name: string;
            created: string;
            expires: string;
            /** @description It is shown only this once. The server sends no mail. */
            link: string;
        };
        Invitation: {
            /** @description Whom it is for. */
            name: string;
            /** @default false */
            is_admin?: boolean;
        };
        FoundOpenAction: {
            study: string;
            title: string;
            /** @description The action itself, and the worst of the rows that it answers. */
            node: string;
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            row: string;
            action: string;
            owner: string;
            due: string;
            /** @description The date in `due`, if one can be read there. */
            date?: string | null;
            is_overdue: boolean;
            status: string;
            item: string;
            mode: string;
            cause: string;
        };
        /** @enum {string} */
        Topic: "mode" | "effect" | "cause" | "prevention" | "detection";
        /** @description A text of a study, at the first place where it stands. */
        FoundPhrase: {
            study: string;
            title: string;
            topic: components["schemas"]["Topic"];
            text: string;
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            item: string;
            mode: string;
            /**
             * Format: uint
             * @description How often the study has it.
             */
            count: number;
        };
        Upload: {
            id: string;
        };
        /** @description What to take in place of what the reader would assume. Each is as the flag of its name. */
        Mapping: {
            /** @default [] */
            sheets?: string[];
            /**
             * @description Such as `5` or `5-6`.
             * @default null
             */
            header_row?: string | null;
            /**
             * Format: uint32
             * @default null
             */
            last_row?: number | null;
            /**
             * @description Such as `severity=H` or `detection=none`.
             * @default []
             */
            columns?: string[];
            /**
             * @description A built-in method.
             * @default null
             */
            method?: string | null;
            /** @default null */
            rank_by?: string | null;
            /** @default null */
            limit?: string | null;
            /** @default null */
            severity?: string | null;
            /** @default [] */
            scales?: string[];
            /** @default null */
            ratings?: string | null;
            /** @default null */
            encoding?: string | null;
            /** @default null */
            delimiter?: string | null;
            /** @default null */
            rate_unit?: string | null;
            /** @default null */
            time_unit?: string | null;
            /** @default null */
            decimal_mark?: string | null;
            /** @default null */
            shares?: string | null;
            /** @default null */
            mission_time?: string | null;
            /** @default null */
            lifetime?: string | null;
        };
        Reading: {
            /** @description The first rows of each. A study file has none. */
            sheets: components["schemas"]["SheetSample"][];
            tables: components["schemas"]["ReadTable"][];
            assumptions: components["schemas"]["Assumption"][];
            title?: string | null;
            method?: string | null;
            summary?: components["schemas"]["Summary"] | null;
            /** @description Why it cannot be imported with this mapping. */
            problem?: components["schemas"]["Complaint"] | null;
        };
        /** @description The top of a sheet, as its author sees it. */
        SheetSample: {
            name: string;
            rows: components["schemas"]["RowSample"][];
        };
        RowSample: {
            /** Format: uint32 */
            number: number;
            /** @description From column A. A merged text stands only in its first cell. */
            cells: string[];
        };
        ReadTable: {
            /**
             * Format: uint16
             * @description A position among the sheets, from 0.
             */
            sheet: number;
            header_rows?: number[] | null;
            columns: components["schemas"]["ReadColumn"][];
        };
        ReadColumn: {
            /** @description Its letters. */
            column: string;
            title: string;
            /** @description Without one, it becomes one of the study's own columns. */
            role?: string | null;
        };
        Assumption: {
            message: string;
            /** @description The flag, and so the part of the mapping, that overrides it. */
            flag?: string | null;
        };
        Summary: {
            /** Format: uint */
            rows: number;
            /** Format: uint */
            needs_action: number;
            /** Format: uint */
            unranked: number;
            /** Format: uint */
            errors: number;
            /** Format: uint */
            warnings: number;
        };
        Complaint: {
            message: string;
            hint?: string | null;
        };
        Import: {
            /** @description By default, the title in the file, or else its name. */
            title?: string | null;
            mapping?: components["schemas"]["Mapping"];
        };
        /** @description A study as one user has it. */
        Study: {
            id: string;
            title: string;
            role: components["schemas"]["Role"];
            /**
             * Format: int64
             * @description The number of changes so far.
             */
            version: number;
            /** @description It changes when a backup is restored, and with it what a version means. */
            lineage: string;
            is_archived: boolean;
            created: string;
            changed: string;
            /**
             * Format: int64
             * @description The number of the approved revision that the study is at. Without one, it is a draft.
             */
            approved?: number | null;
        };
        /**
         * @description Each may do all that those before it may.
         * @enum {string}
         */
        Role: "viewer" | "editor" | "approver" | "owner";
        NewStudy: {
            title?: string | null;
            kind?: components["schemas"]["StudyKind"] | null;
            /** @description A built-in method. By default, the usual one for the kind. */
            method?: string | null;
            /** @description An example to start from, in place of a kind and a method. */
            example?: string | null;
        };
        /** @enum {string} */
        StudyKind: "design" | "process" | "design-and-process" | "system" | "software" | "maintenance" | "nonconforming-batch";
        /** @description A study as one user has it. */
        OpenStudy: {
            id: string;
            title: string;
            role: components["schemas"]["Role"];
            /**
             * Format: int64
             * @description The number of changes so far.
             */
            version: number;
            /** @description It changes when a backup is restored, and with it what a version means. */
            lineage: string;
            is_archived: boolean;
            created: string;
            changed: string;
            /**
             * Format: int64
             * @description The number of the approved revision that the study is at. Without one, it is a draft.
             */
            approved?: number | null;
            tree: components["schemas"]["Node"];
            /** @description The form that goes with its method. */
            form: string;
            results: components["schemas"]["Results"];
        };
        /** @description A node with all that it holds. */
        Node: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            id: string;
            kind: components["schemas"]["NodeKind"];
            /**
             * @description The keys that this kind of entry has in the study file, but for the lists that are nodes here.
             * @default {}
             */
            fields?: {
                [key: string]: unknown;
            };
            children?: components["schemas"]["Node"][];
        };
        /** @enum {string} */
        NodeKind: "study" | "mode" | "function" | "item" | "effect" | "cause" | "action";
        Results: {
            /**
             * Format: int64
             * @description The version of the study that they are of.
             */
            version: number;
            /** @description They take the place of all earlier results, not only of those for the same nodes. */
            is_whole: boolean;
            summary: components["schemas"]["Summary"];
            /** @description To be taken in their order. */
            nodes: components["schemas"]["NodeResults"][];
        };
        /** @description The results for one node of a served study. One with neither scores nor findings has lost them. */
        NodeResults: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            /** @description For a cause, or for a mode that has none. */
            row?: components["schemas"]["RowScores"] | null;
            findings?: components["schemas"]["Finding"][];
        };
        RowScores: {
            ranked: components["schemas"]["Ratings"];
            /** @description The ratings before any action, where the ranked ones differ. */
            first?: components["schemas"]["Ratings"] | null;
            /** @description After each action that gives new ratings: those done, and then the forecasts. */
            after?: components["schemas"]["After"][];
            /** @description Every action of the row, in its order. */
            actions?: components["schemas"]["ActionState"][];
            needs_action?: boolean | null;
            why?: string | null;
            /** @description Rows rank by these numbers, the highest first, and then by their order. Without the first, a row has no rank. */
            rank_key: (number | null)[];
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            failure_rate?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            criticality?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            probability?: number | null;
        };
        Ratings: {
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            severity?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            occurrence?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            detection?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            rpn?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            arpn?: number | null;
            action_priority?: string | null;
            /**
             * Format: double
             * @description The value of the ranking measure, where that is a number.
             */
            score?: number | null;
            /**
             * Format: double
             * @description A number that is written without a fraction where it has none.
             */
            risk?: number | null;
            /** @description The id of the class in the matrix, or of the zone in the plot. */
            class?: string | null;
            /** @description In a served study, the value of the ranking measure where that is no number. */
            grade?: components["schemas"]["Grade"] | null;
        };
        /** @description An Action Priority, a class of the matrix or a zone of the plot. */
        Grade: {
            name: string;
            /**
             * Format: uint
             * @description Its place among those of the method, from 1 for the mildest.
             */
            place: number;
        };
        After: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            action: string;
            ratings: components["schemas"]["Ratings"];
            achieved: boolean;
            needs_action?: boolean | null;
        };
        /** @description What an action's texts mean. */
        ActionState: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            action: string;
            /** @description False for an entry that only says "none", or only holds ratings. */
            is_real: boolean;
            /** @description It is real, and neither done nor dropped. */
            is_open: boolean;
            is_overdue: boolean;
            /** @description The date in its `due`, as `2027-03-15`, if one can be read there. */
            date?: string | null;
            /** @description As the study gives it, or else as its new ratings show. */
            kind?: components["schemas"]["ActionKind"] | null;
        };
        /** @description What an action does, in the standards' order of preference. */
        ActionKind: "remove" | "prevent" | "instruct" | "manage" | "soften" | "warn" | "detect";
        Finding: {
            rule: string;
            level: string;
            message: string;
            hint?: string | null;
            /** @description The role of the column that it is about, as `--column` names them. */
            role?: string | null;
        };
        NewCopy: {
            title?: string | null;
            /**
             * Format: uint32
             * @description A revision to copy, instead of the study as it is now.
             */
            revision?: number | null;
            /**
             * @description Leave the people, the dates and the actions behind, and mark the ratings for review.
             * @default false
             */
            afresh?: boolean;
        };
        Batch: {
            /** @description Chosen at random by the sender. A batch that is sent again gets the same answer and is applied once. */
            id: string;
            edits: components["schemas"]["Edit"][];
        };
        /** @description An edit that has been applied has all of its optional parts, and so can be turned round. */
        Edit: {
            /** @constant */
            op: "set";
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            /** @description A key of the study file. Points lead into it: `plan.leader`, `own.Phase`. */
            field: string;
            old: unknown;
            value: unknown;
        } | {
            /** @constant */
            op: "insert";
            to: components["schemas"]["Position"];
            node: components["schemas"]["Node"];
        } | {
            /** @constant */
            op: "move";
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            to: components["schemas"]["Position"];
            from?: components["schemas"]["Position"] | null;
        } | {
            /** @constant */
            op: "delete";
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            old?: components["schemas"]["Node"] | null;
            from?: components["schemas"]["Position"] | null;
        };
        Position: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            parent: string;
            /** @description The child that follows. Without one, or if it has gone, the place is the last. */
            before?: string | null;
        };
        /** @description A batch of edits that was applied. */
        Change: {
            /**
             * Format: int64
             * @description The version of the study after it.
             */
            version: number;
            /** @description The id that its sender gave it. */
            batch: string;
            user_id: string;
            user_name: string;
            made: string;
            /**
             * Format: int64
             * @description The version of the change that it takes back.
             */
            undoes?: number | null;
            edits: components["schemas"]["Edit"][];
        };
        Undo: {
            /** @description As for a batch of edits. */
            id: string;
            /**
             * Format: uint32
             * @description The change to take back; by default one's last that still stands. To redo, name the undo.
             */
            version?: number | null;
        };
        Cursor: {
            /** @description Tells one user's windows apart. */
            client: string;
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node?: string | null;
            field?: string | null;
            /**
             * @description The window is being closed.
             * @default false
             */
            is_leaving?: boolean;
        };
        Diff: {
            before: components["schemas"]["Summary"];
            after: components["schemas"]["Summary"];
            differences: components["schemas"]["Difference"][];
            /** @description The rows of both whose ranked ratings differ, the worst first. */
            rescored: components["schemas"]["Rescored"][];
        };
        Difference: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            kind: components["schemas"]["NodeKind"];
            /** @description `added`, `removed` or `changed`. */
            how: string;
            /** @description The names on the way to the node, and its own. */
            trail: string[];
            /** @description It has another parent. */
            moved: boolean;
            /** @description Its children stand in another order. */
            reordered: boolean;
            fields: components["schemas"]["FieldChange"][];
        };
        FieldChange: {
            field: string;
            old: unknown;
            new: unknown;
        };
        Rescored: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            trail: string[];
            old: components["schemas"]["Ratings"];
            new: components["schemas"]["Ratings"];
        };
        Revision: {
            /**
             * Format: int64
             * @description From 1.
             */
            number: number;
            name: string;
            /**
             * Format: int64
             * @description The version of the study that it holds.
             */
            version: number;
            /** @description The SHA-256 of its study file. */
            hash: string;
            created_by: string;
            created: string;
            /** @default null */
            confirmed?: components["schemas"]["Signature"] | null;
            /** @default null */
            approved?: components["schemas"]["Signature"] | null;
        };
        Signature: {
            user_id: string;
            name: string;
            made: string;
        };
        NewRevision: {
            name: string;
            /**
             * Format: uint32
             * @description The version that the caller has seen. If the study has moved on, nothing is frozen.
             */
            version: number;
        };
        Comment: {
            id: string;
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            user_id: string;
            user_name: string;
            made: string;
            text: string;
            is_resolved: boolean;
        };
        NewComment: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            node: string;
            text: string;
        };
        Resolution: {
            is_resolved: boolean;
        };
        Member: {
            id: string;
            login: string;
            name: string;
            is_admin: boolean;
            is_disabled: boolean;
            role: components["schemas"]["Role"];
        };
        Membership: {
            role: components["schemas"]["Role"];
        };
        /** @enum {string} */
        Format: "pdf" | "xlsx" | "docx" | "html" | "md" | "csv" | "svg" | "png";
        FaultTree: {
            /** @description As `fmea tree --json` gives them, with up to 100 cut sets. */
            results: unknown;
            svg: string;
        };
        Numbers: {
            tables: components["schemas"]["ViewTable"][];
            /** @description The worst end effects, each of which may have a fault tree. */
            effects: string[];
        };
        ViewTable: {
            /** @description Empty where it belongs to the table before it. */
            title: string;
            notes: string[];
            /** @description Each with whether it holds numbers. */
            columns: [
                string,
                boolean
            ][];
            /** @description Each cell is a text and `calm`, `caution`, `alarm` or nothing. */
            rows: [
                string,
                string
            ][][];
            /**
             * Format: uint
             * @description How many rows are left out.
             */
            more: number;
        };
        Risk: {
            /** @description SVG, if the study has what a plot needs. A mark has the attribute `data-lines`. */
            plot?: string | null;
            /** @description The node of each of those lines. */
            lines: (string | null)[];
            /** @description For a maintenance study: its subprocesses, the critical one first. */
            drill_down: components["schemas"]["Level"][];
            /** @description If the method has a matrix of severity and occurrence alone. */
            matrix?: components["schemas"]["MatrixClasses"] | null;
        };
        Level: {
            /** @description Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`. */
            item: string;
            /** @description The critical violation within it. */
            row: string;
            parts: components["schemas"]["Level"][];
        };
        MatrixClasses: {
            /** @description These two run from the best rating to the worst. */
            severities: number[];
            occurrences: number[];
            /** @description The id of the class of each cell: a list for each occurrence, with an entry for each severity. */
            cells: string[][];
        };
        /** @enum {string} */
        Basis: "frequency" | "probability" | "cpk";
        Occurrence: {
            /** Format: double */
            occurrence: number;
        };
        Error: {
            /** @description For programs. It does not depend on the language. */
            code: string;
            message: string;
            /** @description The cure. */
            hint?: string | null;
            /** @description The part of the request that is at fault, such as `edits[2].value`. */
            field?: string | null;
            place?: components["schemas"]["ErrorPlace"] | null;
        };
        /** @description Where in the study an edit failed. */
        ErrorPlace: {
            /** @description As it was given, and so perhaps no id. */
            node: string;
            field?: string | null;
            /** @description In a conflict: what the study holds, and what the edit would have put there. */
            theirs?: unknown;
            yours?: unknown;
        };
    };
    responses: {
        /** @description Why not. */
        Refusal: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
        lang: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    "get-health": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-openapi.json": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": unknown;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-reference": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reference"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-session": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-session": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Credentials"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "delete-session": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "put-account-password": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPassword"];
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-tokens": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Issued"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-tokens": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewToken"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "delete-tokens-token": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-links-inspect": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkSecret"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-links-accept": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Acceptance"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-users": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "patch-users-user": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                user: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["AccountChange"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-users-user-reset": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewLink"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-invitations": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Issued"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-invitations": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Invitation"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewLink"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "delete-invitations-invitation": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                invitation: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-actions": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description Only those whose owner is, or lists, the caller's name or login. */
                mine?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FoundOpenAction"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-search": {
        parameters: {
            query: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description Words that all have to be there, in any case and with any ending. The start of a word will do. */
                q: string;
                topic?: components["schemas"]["Topic"];
                /** @description The id of a study to leave out. */
                except?: string;
                /** @description 50 if left out. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FoundPhrase"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-uploads": {
        parameters: {
            query: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The name of the file. Its content decides the format. */
                name: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 32768 KiB. */
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Upload"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-uploads-upload-preview": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                upload: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Mapping"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reading"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-uploads-upload-import": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                upload: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Import"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description Those in the archive, instead of the others. */
                archived?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewStudy"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenStudy"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-status": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-copy": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCopy"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-archive": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-restore": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Study"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-edits": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 8192 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Batch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-undo": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Undo"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-events": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The version of the content that the client has. By default, the newest. */
                since?: number;
                /** @description The version of its results. Without one, it is sent them whole. */
                results?: number;
                /** @description The lineage that those versions belong to. */
                lineage?: string;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": unknown;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-presence": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Cursor"];
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-changes": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description Only the edits that concern this node. For a row, those of its actions, its mode and the effects too. */
                node?: string;
                /** @description Only the changes before this version. */
                before?: number;
                /** @description 50 if left out. */
                limit?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-diff": {
        parameters: {
            query: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The number of a revision. */
                from: number;
                /** @description Another. By default, the study as it is now. */
                to?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Diff"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-revisions": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Revision"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-revisions": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRevision"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Revision"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-revisions-number-confirm": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Revision"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-revisions-number-approve": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
                number: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Revision"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-comments": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description Only those on this node. */
                node?: string;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "post-studies-study-comments": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewComment"];
            };
        };
        responses: {
            /** @description Done. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "patch-studies-study-comments-comment": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
                comment: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Resolution"];
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-members": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"][];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "put-studies-study-members-user": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
                user: string;
            };
            cookie?: never;
        };
        /** @description Up to 64 KiB. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Membership"];
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "delete-studies-study-members-user": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
                user: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-file": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The number of a revision. By default, the study as it is now. */
                revision?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": unknown;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-report": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The number of a revision. By default, the study as it is now. */
                revision?: number;
                format?: components["schemas"]["Format"];
                /** @description A built-in form, document or picture. By default, the form of the study's method. */
                form?: string;
                annex?: string;
                /** @description For the comparison: the number of the earlier revision. */
                against?: number;
                item?: string;
                scenario?: string;
                mode?: string;
                paper?: string;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": unknown;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-analysis": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The number of a revision. By default, the study as it is now. */
                revision?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": unknown;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-tree": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description The id or the text of an end effect or a mode. It may be left out where there is one end effect. */
                effect?: string;
                unavailability?: boolean;
                /** @description The number of a revision. By default, the study as it is now. */
                revision?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FaultTree"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-cells": {
        parameters: {
            query: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                /** @description What a form's columns can show, with commas between. */
                contents: string;
                /** @description A position among the safety functions, from 0. */
                function?: number;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: string[];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-numbers": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Numbers"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-risk": {
        parameters: {
            query?: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Risk"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    "get-studies-study-occurrence": {
        parameters: {
            query: {
                /** @description en, ru or uk. Any other leaves the choice to Accept-Language. */
                lang?: components["parameters"]["lang"];
                of: components["schemas"]["Basis"];
                /** @description Such as `1/400`, `0.2%`, `50 ppm` or `1.33`. */
                value: string;
            };
            header?: never;
            path: {
                study: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Occurrence"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
}
