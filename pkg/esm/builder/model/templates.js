// Forms to start from.
export const UNTITLED_ALIAS = 'untitled-form';
export const BLANK = {
    name: 'Untitled form',
    alias: UNTITLED_ALIAS,
    pages: [{ id: 'page-1', fields: [] }],
};
const person = [
    { alias: 'name', type: 'text', label: 'Name', required: true, width: 'half', autocomplete: 'name' },
    { alias: 'email', type: 'email', label: 'Email', required: true, width: 'half', autocomplete: 'email' },
];
export const TEMPLATES = [
    { title: 'Blank form', about: 'One empty page.', schema: BLANK },
    {
        title: 'Contact',
        about: 'A name, an address and a message, with an email to the visitor.',
        schema: {
            name: 'Contact us',
            alias: 'contact-us',
            settings: { thankYou: { title: 'Thank you, {name}', message: 'We will reply to {email}.' } },
            pages: [
                {
                    id: 'message',
                    title: 'Send us a message',
                    fields: [...person, { alias: 'message', type: 'textarea', label: 'Message', required: true }],
                },
            ],
            workflows: [
                { type: 'autoresponder', name: 'Receipt', settings: { toField: 'email', subject: 'We have your message' } },
            ],
        },
    },
    {
        title: 'Event registration',
        about: 'Two pages, a list of guests, and a review before sending.',
        schema: {
            name: 'Event registration',
            alias: 'event-registration',
            settings: { review: true, thankYou: { title: 'See you there, {name}' } },
            pages: [
                { id: 'you', title: 'About you', fields: person },
                {
                    id: 'visit',
                    title: 'Your visit',
                    fields: [
                        {
                            alias: 'days',
                            type: 'checkboxList',
                            label: 'Which days?',
                            required: true,
                            options: ['Friday', 'Saturday', 'Sunday'],
                        },
                        { alias: 'hasGuests', type: 'checkbox', label: 'I am bringing guests' },
                        {
                            alias: 'guests',
                            type: 'group',
                            label: 'Guests',
                            repeat: { label: 'Guest', max: 5 },
                            visibleWhen: { field: 'hasGuests', op: 'is_true' },
                            fields: [{ alias: 'guestName', type: 'text', label: 'Name of guest', required: true }],
                        },
                    ],
                },
            ],
        },
    },
    {
        title: 'Feedback',
        about: 'A rating and a matrix, with another thank-you for a low score.',
        schema: {
            name: 'Feedback',
            alias: 'feedback',
            pages: [
                {
                    id: 'feedback',
                    title: 'How did we do?',
                    fields: [
                        { alias: 'score', type: 'rating', label: 'Overall', required: true },
                        {
                            alias: 'marks',
                            type: 'matrix',
                            label: 'In detail',
                            questions: ['Speed', 'Quality', 'Price'],
                            options: ['Poor', 'Fair', 'Good'],
                        },
                        {
                            alias: 'better',
                            type: 'textarea',
                            label: 'What should we do better?',
                            visibleWhen: { field: 'score', op: 'lte', value: 3 },
                        },
                    ],
                },
            ],
            rules: [
                {
                    name: 'Low score',
                    conditions: [{ field: 'score', op: 'lte', value: 2 }],
                    actions: [
                        { type: 'show_thank_you', value: { title: 'We are sorry', message: 'Someone will read this today.' } },
                    ],
                },
            ],
        },
    },
];
export const FIRST_EMAIL_TEMPLATE = `<div style="max-width: 600px; margin: 0 auto; font-family: sans-serif">
  <div style="padding: 16px; background: #3e4fd8; color: #fff; font-size: 20px">{form.name}</div>
  <div style="padding: 16px">{body}</div>
</div>`;
