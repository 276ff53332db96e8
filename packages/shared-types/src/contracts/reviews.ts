import Type, { type Static } from 'typebox';
import { CATALOG_LIMITS } from '../rules/catalog.ts';
import { Name, Slug } from './catalog-fields.ts';
import {
  Changes,
  defineContracts,
  Id,
  Nullable,
  OneOf,
  Page,
  Picture,
  pageQuery,
  Shape,
  SortBy,
  Timestamp,
} from './kit.ts';
import { pictureUpload } from './media.ts';

export const ReviewStatus = OneOf(['published', 'hidden']);
export type ReviewStatus = Static<typeof ReviewStatus>;

const Stars = Type.Integer({ minimum: 1, maximum: 5, examples: [5] });
const Body = Type.String({ maxLength: CATALOG_LIMITS.review, description: 'Plain text', examples: ['Keeps tea hot.'] });

export const Review = Shape(
  {
    id: Id,
    product: Shape({ id: Id, slug: Slug, name: Name }),
    rating: Stars,
    body: Body,
    photo: Nullable(Picture),
    authorName: Type.String({ description: 'Forename and initial, or "Deleted user"', examples: ['Sam S.'] }),
    authorRemoved: Type.Boolean(),
    verifiedBuyer: Type.Boolean(),
    status: ReviewStatus,
    createdAt: Timestamp,
    updatedAt: Timestamp,
  },
  { title: 'Review' },
);
export type Review = Static<typeof Review>;

export const NewReview = Shape({ rating: Stars, body: Type.Optional(Body) });
export type NewReview = Static<typeof NewReview>;

export const reviewsContracts = defineContracts('Reviews', {
  'GET /products/{id}/reviews': {
    id: 'listProductReviews',
    summary: "List a product's published reviews, the newest first",
    query: Type.Object({ rating: Type.Optional(Stars), ...pageQuery }),
    response: Shape({
      ...Page(Review).properties,
      starCounts: Type.Array(Type.Integer(), { description: 'How many gave one star, two stars, and so on' }),
    }),
  },
  'GET /products/{id}/review': {
    id: 'getOwnReview',
    summary: "Read one's own review of a product, if there is one",
    response: Shape({ review: Nullable(Review) }),
  },
  'POST /products/{id}/review': {
    id: 'writeReview',
    summary: 'Review a product',
    body: NewReview,
    status: 201,
    response: Review,
    errors: ['ALREADY_REVIEWED'],
  },
  'PUT /products/{id}/review': {
    id: 'changeOwnReview',
    summary: "Change one's own review",
    body: Changes({ rating: Stars, body: Body }),
    response: Review,
  },
  'DELETE /products/{id}/review': { id: 'deleteOwnReview', summary: "Delete one's own review" },
  'POST /products/{id}/review/photo': {
    id: 'setReviewPhoto',
    summary: "Add a photo to one's own review, or replace it",
    ...pictureUpload,
  },
  'DELETE /products/{id}/review/photo': { id: 'removeReviewPhoto', summary: "Remove the photo from one's own review" },
  'GET /reviews': {
    id: 'listReviews',
    summary: 'List or search all reviews',
    query: Shape({
      q: Type.Optional(Type.String({ maxLength: 500, description: "Words of the review, or of its product's name" })),
      status: Type.Optional(ReviewStatus),
      rating: Type.Optional(Stars),
      productId: Type.Optional(Id),
      sort: SortBy('rating_asc', 'rating_desc'),
      ...pageQuery,
    }),
    response: Page(Review),
  },
  'PUT /reviews/{id}': {
    id: 'moderateReview',
    summary: 'Hide a review, or publish it again',
    body: Shape({ status: ReviewStatus }),
    response: Review,
  },
  'DELETE /reviews/{id}': { id: 'deleteReview', summary: 'Delete a review' },
});
